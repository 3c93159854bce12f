import { range } from 'd3-array';

type Codes = [first: number, last: number];

/**
 * The codes of the characters in everyday use, which each standard lists before its rare ones. The
 * narrowest comes first, since Korean text also passes for Chinese.
 */
const EVERYDAY: [encoding: string, codes: Codes[]][] = [
  ['euc-kr', [[0xb0a1, 0xc8fe]]],
  [
    'shift_jis',
    [
      [0x829f, 0x8396],
      [0x889f, 0x9872],
    ],
  ],
  ['gbk', [[0xb0a1, 0xd7f9]]],
  ['big5', [[0xa440, 0xc67e]]],
];
const FEWEST_CHARACTERS = 8;
const SAMPLE_BYTES = 20_000;
const PUNCTUATION = /[\u00b7\u2010-\u203b\u2212\u3000-\u303f\u30fb\u30fc\uff01-\uff5e\uffe5]/g;
const HALF_WIDTH_KANA = /[\uff61-\uff9f]/;

function charactersOf(encoding: string, spans: Codes[]): Set<string> {
  // GBK keeps rare characters between the rows of the everyday ones, as Korean does.
  const lowest = /gbk|euc/.test(encoding) ? 0xa1 : 0x40;
  const bytes = spans
    .flatMap(([first, last]) => range(first, last + 1))
    .filter((code) => code % 256 >= lowest && code % 256 < 0xff)
    .flatMap((code) => [code >> 8, code % 256, 32]);
  return new Set(new TextDecoder(encoding).decode(Uint8Array.from(bytes)));
}

/** Japanese banks write names in half-width kana, whose later half is what Cyrillic capitals give. */
function areKana(characters: string[]): boolean {
  const kana = characters.filter((character) => HALF_WIDTH_KANA.test(character));
  const early = kana.filter((character) => character < '\uff80').length;
  return early > kana.length * 0.2 && early < kana.length * 0.7;
}

function readsAs(bytes: Uint8Array, encoding: string, spans: Codes[]): boolean {
  const text = new TextDecoder(encoding).decode(bytes, { stream: true }).replace(PUNCTUATION, '');
  const runs = text.match(/[^\0-\x7f]+/g) ?? [];
  const characters = [...runs.join('')];
  // One rare character in a name may stand on half of the rows, so each counts once.
  const different = [...new Set(characters)];
  // An accent in a Latin word can pass for a character, but it stands alone.
  const areWords = characters.length >= runs.length * 1.8;
  const isBroken = text.split('\ufffd').length - 1 > characters.length / 200;
  if (!areWords || isBroken || different.length < FEWEST_CHARACTERS) return false;
  const everyday = charactersOf(encoding, spans);
  const hasKana = areKana(characters);
  const known = different.filter(
    (character) => everyday.has(character) || (hasKana && HALF_WIDTH_KANA.test(character)),
  );
  return known.length >= different.length * (encoding === 'euc-kr' ? 0.97 : 0.8);
}

/** The Chinese, Japanese or Korean encoding in which the bytes are everyday characters, if any. */
export function guessEastAsianPage(bytes: Uint8Array): string | undefined {
  const start = Math.max(
    bytes.findIndex((byte) => byte > 0x7f),
    0,
  );
  const sample = bytes.subarray(start, start + SAMPLE_BYTES);
  return EVERYDAY.find(([encoding, spans]) => readsAs(sample, encoding, spans))?.[0];
}
