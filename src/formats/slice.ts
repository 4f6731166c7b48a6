/**
 * A decoded value, as a stretch of some string: of the file's text where that needs no decoding.
 * Loops over a million values fill one slice again and again, and so make no strings.
 */
export class Slice {
  source = '';
  start = 0;
  end = 0;

  static of(text: string): Slice {
    return new Slice().set(text, 0, text.length);
  }

  /** Whether there is nothing but spaces. */
  get isBlank(): boolean {
    let at = this.start;
    while (at < this.end && isSpace(this.source.charCodeAt(at))) at++;
    return at === this.end;
  }

  set(source: string, start: number, end: number): this {
    this.source = source;
    this.start = start;
    this.end = end;
    return this;
  }

  trim(): this {
    while (this.start < this.end && isSpace(this.source.charCodeAt(this.start))) this.start++;
    while (this.start < this.end && isSpace(this.source.charCodeAt(this.end - 1))) this.end--;
    return this;
  }

  equals(text: string): boolean {
    return this.end - this.start === text.length && this.source.startsWith(text, this.start);
  }

  toString(): string {
    return this.source.slice(this.start, this.end);
  }
}

/** What `String.prototype.trim` removes. */
export function isSpace(code: number): boolean {
  if (code < 0xa0) return code === 0x20 || (code >= 0x09 && code <= 0x0d);
  return (code === 0xa0 || code >= 0x1680) && /\s/.test(String.fromCharCode(code));
}
