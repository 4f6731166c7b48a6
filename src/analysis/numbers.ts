export type DecimalMark = '.' | ',';

const WRITTEN = {
  '.': /^(?:\d{1,3}(?:[, '’\u00a0\u202f]\d{2,3})*[, '’\u00a0\u202f]\d{3}|\d*)(?:\.\d*)?(?:e[-+]?\d+)?$/i,
  ',': /^(?:[1-9]\d{0,2}(?:[. '’\u00a0\u202f]\d{3})+|\d*)(?:,\d*)?(?:e[-+]?\d+)?$/i,
};

/** Reads a number as people write it: `1,200.50`, `1.200,50 €`, `($80)`. Anything else is `NaN`. */
export function parseNumber(text: string, mark: DecimalMark): number {
  if (/^\d+$/.test(text)) return Number(text);
  const bare = text
    .replace(/\s*\p{Sc}\s*/u, '')
    .replace(/%$/, '')
    .trim();
  const negative = /^(?:[-−](.*)|\((.*)\))$/.exec(bare);
  const digits = negative ? negative[1] || negative[2] || '' : bare.replace(/^\+/, '');
  if (!/\d/.test(digits) || /^0+,/.test(mark === '.' ? digits : '') || !WRITTEN[mark].test(digits))
    return NaN;
  const plain = digits.replace(mark === '.' ? /[^\d.e+-]/gi : /[^\d,e+-]/gi, '').replace(',', '.');
  return negative ? -Number(plain) : Number(plain);
}
