import { IntList, lastAtMost } from '../core/int-list.js';

/** A place as an editor shows it: both start at 1, and columns count UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Turns offsets into positions. It reads the text only as far as it has been asked about. */
export class Lines {
  private readonly starts = new IntList();
  private readonly lineEnd = /\r\n?|\n/g;
  private readTo = 0;

  constructor(private readonly text: string) {
    this.starts.push(0);
  }

  positionAt(offset: number): Position {
    while (this.readTo <= offset) {
      this.readTo = this.lineEnd.test(this.text) ? this.lineEnd.lastIndex : Infinity;
      if (this.readTo !== Infinity) this.starts.push(this.readTo);
    }
    const line = lastAtMost(this.starts.view(), offset);
    return { line: line + 1, column: offset - this.starts.get(line) + 1 };
  }
}
