export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export const ms = (value: number) => `${Math.round(value).toLocaleString('en-US')} ms`;
export const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(1)} MB`;
export const times = (ratio: number) => `${ratio.toFixed(ratio < 1 ? 2 : 1)}x`;
export const verdict = (target: string, isMet: boolean) => `${target}: ${isMet ? 'met' : 'MISSED'}`;

/** Starts a Markdown table, and returns a function that prints a row as soon as it is known. */
export function table(title: string, ...columns: string[]) {
  const print = (...cells: string[]) => console.log(`| ${cells.join(' | ')} |`);
  console.log(`\n## ${title}\n`);
  print(...columns);
  print(...columns.map(() => '---'));
  return print;
}
