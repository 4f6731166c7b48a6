import { IntList } from '../core/int-list.js';
import { NONE } from '../core/links.js';
import { CODES, type ProblemCode } from '../core/problem-codes.js';
import type { Span } from './span.js';

/** A fault in how the text is written, found by a reader. */
export interface Flaw extends Span {
  readonly message: string;
}

/** Past this many syntax errors the rest are most likely echoes, and are not listed. */
export const MOST_FLAWS = 100;

/** Collects problems, without an object for each. */
export class Findings {
  readonly code = new IntList();
  readonly node = new IntList();
  readonly detail = new IntList();
  readonly start = new IntList();
  readonly end = new IntList();

  add(code: ProblemCode, node: number, { start, end }: Span, detail = NONE): void {
    this.code.push(CODES.indexOf(code));
    this.node.push(node);
    this.detail.push(detail);
    this.start.push(start);
    this.end.push(end);
  }
}
