const LONGEST = 60;

/** A user's value for use in a message: in quotes, on one line, and cut short if it is long. */
export function quote(value: string): string {
  return `"${oneLine(value, LONGEST)}"`;
}

/** Text with no line breaks or control characters, of at most `longest` units and an ellipsis. */
export function oneLine(text: string, longest: number): string {
  const cut = text.length > longest ? `${text.slice(0, longest).replace(/\p{Cs}$/u, '')}…` : text;
  return cut.replace(/[\r\n\t\u2028\u2029]+/g, ' ').replace(/\p{Cc}/gu, '\ufffd');
}

/** `1 node`, `1,200 nodes`. */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : plural}`;
}

/** A whole number with commas. `toLocaleString` would load locale data, which takes 20 ms. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}
