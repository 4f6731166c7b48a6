import { libraries } from './on-demand.js';

const WESTERN = 'windows-1252';
const SAMPLE_BYTES = 20_000;

/** Code pages for Latin script besides the Western one, with letters that tell of each. */
const LATIN_PAGES = [
  { encoding: WESTERN, letters: /[àáâãäåæçèéêëìíîïñòóôõöøùúûüÿßœ]/giu },
  { encoding: 'windows-1250', letters: /[áâäăąçćčďéęěíîłńňóôöőřśşšţťúůüűýźżžß]/giu },
  { encoding: 'windows-1254', letters: /[âçğıİîöşûü]/giu },
  {
    encoding: 'macintosh',
    letters: /(?<=\p{L})[àáâãäåæçèéêëìíîïñòóôõöøùúûüÿß]|[ÄÅÉÖÜ](?=\p{Ll})/gu,
  },
];

/** The likeliest code page of text that is not UTF-8. Nothing can make this certain. */
export function guessLegacyEncoding(bytes: Uint8Array): string {
  const sample = wordsWithHighBytes(bytes);
  const high = sample.filter((byte) => byte >= 0x80).length;
  if (isJapanese(sample)) return 'shift_jis';
  // Latin text has an accent here and there; other scripts are high bytes nearly throughout.
  return high < 0.45 * sample.length ? latinPage(sample) : otherScript(sample);
}

/** Shift JIS has ASCII bytes inside its characters, so it can pass for Latin; but its kana give it away. */
function isJapanese(sample: Uint8Array): boolean {
  const text = new TextDecoder('shift_jis').decode(sample, { stream: true });
  return !text.includes('\ufffd') && /[\u3041-\u30fc]{2}/.test(text);
}

/** Statistics need whole sentences to tell Latin pages apart; a list of names has only its letters. */
function latinPage(sample: Uint8Array): string {
  const scored = LATIN_PAGES.map(({ encoding, letters }) => {
    const text = new TextDecoder(encoding).decode(sample, { stream: true });
    const oddCapitals = text.match(/\p{Ll}(?![A-Z])\p{Lu}/gu)?.length ?? 0;
    const marks =
      text.match(/(?<=\p{L})’|(?<!\p{L})[‘“„«€£§°–—]|[”»…°²³®™](?!\p{L})/gu)?.length ?? 0;
    return { encoding, score: (text.match(letters)?.length ?? 0) + marks - oddCapitals };
  });
  return scored.sort((a, b) => b.score - a.score)[0].encoding;
}

function otherScript(sample: Uint8Array): string {
  for (const { name } of libraries().analyseEncoding(sample)) {
    if (name.startsWith('UTF') || name === 'ASCII') continue;
    try {
      const decoder = new TextDecoder(name, { fatal: true });
      decoder.decode(sample, { stream: true });
      return decoder.encoding;
    } catch {
      // Not an encoding that this runtime knows, or not one that these bytes are valid in.
    }
  }
  return WESTERN;
}

/** The words that say something about the encoding, without the ASCII ids and numbers around them. */
function wordsWithHighBytes(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  const inWord = (at: number): boolean => bytes[at] >= 0x40;
  for (let at = 0; at < bytes.length && sample.length < SAMPLE_BYTES; at++) {
    if (bytes[at] < 0x80) continue;
    while (at > 0 && inWord(at - 1)) at--;
    while (at < bytes.length && inWord(at) && sample.length < SAMPLE_BYTES)
      sample.push(bytes[at++]);
    sample.push(0x20);
  }
  return Uint8Array.from(sample);
}
