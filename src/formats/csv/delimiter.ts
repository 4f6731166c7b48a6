import { Grid } from './grid.js';

/** In order of preference: the earlier ones are less likely to be part of a value. */
const DELIMITERS = ['\t', ';', ',', '|'];
const SAMPLE_LENGTH = 100_000;
const SAMPLE_ROWS = 200;
/** A delimiter splits at least this share of the rows, once the title rows are past. */
const LEAST_SPLIT = 0.6;

/** Reads CSV text by the given delimiter, else by Excel's `sep=` line, else by the likeliest one. */
export function readGrid(text: string, chosen?: string): Grid {
  const declared = /^"?sep=([^\r\n])"?[,;\t]*(?:\r\n?|\n)/i.exec(text);
  const delimiter = chosen ?? declared?.[1] ?? detectDelimiter(text.slice(0, SAMPLE_LENGTH));
  return new Grid(text, delimiter, declared?.[0].length);
}

function detectDelimiter(sample: string): string {
  const [best] = DELIMITERS.map((delimiter) => ({
    delimiter,
    fit: fitOf(new Grid(sample, delimiter)),
  })).sort((a, b) => b.fit - a.fit);
  if (best.fit > 0) return best.delimiter;
  // A single column: any delimiter will do that does not cut its values apart.
  return [',', ...DELIMITERS].find((delimiter) => !sample.includes(delimiter)) ?? '\t';
}

/** The right delimiter splits nearly every row, mostly into the same number of cells. */
function fitOf(grid: Grid): number {
  const widths = Array.from({ length: Math.min(grid.rowCount, SAMPLE_ROWS) }, (_, row) =>
    grid.width(row),
  );
  const split = widths.filter((width) => width > 1);
  const titles = widths.findIndex((width) => width > 1);
  const body = widths.length - titles;
  if (split.length === 0 || split.length < LEAST_SPLIT * body || titles > 2 * body) return 0;

  const counts = new Map<number, number>();
  for (const width of split) counts.set(width, (counts.get(width) ?? 0) + 1);
  const [[usualWidth, usualCount]] = [...counts].sort((a, b) => b[1] - a[1]);
  // One name over values that split unevenly is the header of a single column, not a title.
  if (titles === 1 && usualCount < LEAST_SPLIT * split.length) return 0;
  const evenness = (split.length + usualCount) / widths.length;
  return (
    evenness + Math.min(usualWidth, 20) / 1000 - Math.min(grid.strayQuotes / grid.rowCount, 0.5)
  );
}
