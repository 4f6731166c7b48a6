/** A stretch of the text, in UTF-16 units; `end` is the first unit after it. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Many spans, without an object for each. */
export interface Spans {
  readonly start: Int32Array;
  readonly end: Int32Array;
}

export function spanAt({ start, end }: Spans, index: number): Span {
  return { start: start[index], end: end[index] };
}
