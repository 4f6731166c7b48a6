import { createScanner, SyntaxKind, type JSONScanner } from 'jsonc-parser';
import { DocumentRecords, isContainer, type Member } from '../document/records.js';
import type { DocumentDialect, RecordsData, ValueType } from '../records.js';
import type { Slice } from '../slice.js';
import type { Span } from '../span.js';
import { contentStart, escapeWidth, QUOTE, readValue } from './strings.js';

const TYPES: Partial<Record<SyntaxKind, ValueType>> = {
  [SyntaxKind.OpenBraceToken]: 'object',
  [SyntaxKind.OpenBracketToken]: 'array',
  [SyntaxKind.StringLiteral]: 'string',
  [SyntaxKind.NumericLiteral]: 'number',
  [SyntaxKind.Unknown]: 'number',
  [SyntaxKind.TrueKeyword]: 'boolean',
  [SyntaxKind.FalseKeyword]: 'boolean',
  [SyntaxKind.NullKeyword]: 'null',
};

/** Scans a record again when it is asked about, stepping over the records nested in it. */
export class JsonRecords extends DocumentRecords {
  readonly whyReadOnly = undefined;
  private readonly scanner: JSONScanner;

  constructor(text: string, data: RecordsData, dialect: DocumentDialect) {
    super(text, data, dialect);
    this.scanner = createScanner(text, true);
  }

  override get plainQuote(): number {
    return QUOTE;
  }

  read(start: number, end: number, into: Slice): Slice {
    return readValue(this.text, start, end, into);
  }

  protected contentStart(start: number): number {
    return contentStart(this.text, start);
  }

  protected widthAt(offset: number): number {
    return escapeWidth(this.text, offset);
  }

  whole(record: number): Member {
    const { start, end } = this.span(record);
    this.scanner.setPosition(start);
    this.scanner.scan();
    return this.member(() => end);
  }

  members({ start, end }: Span): Member[] {
    const { scanner } = this;
    const members: Member[] = [];
    scanner.setPosition(start + 1);
    while (scanner.scan() !== SyntaxKind.EOF && scanner.getTokenOffset() < end) {
      if (TYPES[scanner.getToken()]) members.push(this.member(() => this.skipContainer(end)));
    }
    return members;
  }

  /** Reads the key, if there is one, and the value that start at the current token. */
  private member(containerEnd: () => number): Member {
    const { scanner, text } = this;
    let start = scanner.getTokenOffset();
    let end = scanner.getPosition();
    let type = TYPES[scanner.getToken()] ?? 'null';
    let value = scanner.getTokenValue();
    let field = '';
    let key = { start, end: start };
    if (!isContainer({ type })) {
      if (scanner.scan() === SyntaxKind.ColonToken) {
        field = value;
        key = { start, end };
        type = TYPES[scanner.scan()] ?? 'null';
        start = scanner.getTokenOffset();
        end = scanner.getPosition();
        value = scanner.getTokenValue();
      } else {
        scanner.setPosition(end);
      }
    }
    // In broken text a record can end before the value that its key seemed to have.
    if (isContainer({ type })) end = Math.max(end, containerEnd());
    return {
      field,
      key,
      type,
      value: type === 'string' ? value : text.slice(start, end),
      start,
      end,
    };
  }

  /** Moves past the container that the current token opens, and returns its end. */
  private skipContainer(limit: number): number {
    const { scanner, data } = this;
    let record = this.before(scanner.getTokenOffset());
    for (let depth = 0, token = scanner.getToken(); ; token = scanner.scan()) {
      const offset = scanner.getTokenOffset();
      if (token === SyntaxKind.EOF || offset >= limit) return limit;
      if (data.start[record] < offset) record++;
      if (data.start[record] === offset) {
        scanner.setPosition(data.end[record]);
        const isLeaf = record + 1 === this.size || data.start[record + 1] >= data.end[record];
        record = isLeaf ? record + 1 : this.before(data.end[record] - 1) + 1;
      } else if (token === SyntaxKind.OpenBraceToken || token === SyntaxKind.OpenBracketToken) {
        depth++;
      } else if (token === SyntaxKind.CloseBraceToken || token === SyntaxKind.CloseBracketToken) {
        depth--;
      }
      if (depth === 0) return scanner.getPosition();
    }
  }
}
