import { greatest, least, mean, min, sum } from 'd3-array';
import { guessEastAsianPage } from './east-asian-pages';

interface LatinPage {
  encoding: string;
  /** The letters beyond ASCII of each language that uses the page. */
  alphabets: string[];
  /** Spellings that none of those languages has, and that another page's letters turn into. */
  misspelt: RegExp;
  /** Currencies of the countries that use it. */
  currencies?: RegExp;
}

const WESTERN = 'windows-1252';
const LATIN_PAGES: LatinPage[] = [
  {
    encoding: WESTERN,
    alphabets: [
      'àâçéèêëîïôœùûü',
      'äöüßé',
      'áéíñóúü',
      'áàâãçéêíóôõú',
      'àèéìòù',
      'åäöæøé',
      'áðéíóúýþæö',
    ],
    misspelt:
      /[ìù]\p{L}|^è.|è[aeiouáíý]|[aeo]è|ø[aeiáíì]|õ(?!e)|ã(?![oes]|$)|.þ|^ð|ý.*ý|ý[çöü]|[çöü].*ý|[^aeiou]ý$|iæ|æ$/u,
  },
  {
    encoding: 'windows-1250',
    alphabets: ['áčďéěíňóřšťúůýž', 'áäčďéíľňóôšťúýž', 'ąćęłńóśźż', 'áéíóöőúüű', 'ăâîşţ', 'čćđšž'],
    misspelt: /[^aeiouyáéíě]ř[^aeiouyáéíů]|ń[aeiou]|ăo|őe|ę[tm]e|rč[mv]e|ičre/u,
    currencies: /\b(CZK|PLN|HUF|RON|HRK|RSD|BAM)\b/,
  },
  {
    encoding: 'windows-1254',
    // The dot is what is left over when İ is put in lower case.
    alphabets: ['çğıöşüâî\u0307'],
    misspelt: /^ğ|[^aeıioöuü\p{M}]ğ/u,
    currencies: /\b(TRY|TL)\b/,
  },
];

/** Letters from the commonest to the rarest. A wrong page gives letters of any rank. */
const RUSSIAN = 'оаеинтрскліпвмдуяыбзгчйьхжшцюфщїєэъё';
const SCRIPTS: [encoding: string, letters: string][] = [
  ['windows-1251', RUSSIAN],
  ['koi8-r', RUSSIAN],
  ['ibm866', RUSSIAN],
  ['windows-1253', 'αοιετσνηρπκυμλςίάόέωγδήχύθφώβξζψ'],
  ['windows-1255', 'יוהלרמאתבשנםקעדחספכןגטצזךףץ'],
  ['windows-1256', 'اليمونرتبةعدسفهكقأحجشطصىخإضزذثغئءظ'],
];
const FEWEST_LETTERS = 12;

export const CODE_PAGES = [
  ...LATIN_PAGES.map(({ encoding }) => encoding),
  ...SCRIPTS.map(([encoding]) => encoding),
  ...['iso-8859-2', 'windows-1257', 'shift_jis', 'gbk', 'big5', 'euc-kr'],
];

function decodeWords(words: Uint8Array, encoding: string): string[] {
  // Node 20 reads Windows-1252 as Latin-1 unless it streams.
  return new TextDecoder(encoding).decode(words, { stream: true }).split(' ');
}

/** How unlike any one language the words are when they are read with a page. */
function oddness(words: Uint8Array, { encoding, alphabets, misspelt }: LatinPage): number {
  const read = decodeWords(words, encoding).map((word) => word.toLowerCase());
  const known = alphabets.join('');
  const foreignLetters = (alphabet: string): number =>
    sum(read, (word) =>
      sum(word.match(/[^\0-\x7f]/g) ?? [], (letter) => {
        if (alphabet.includes(letter)) return 0;
        // A name from a neighbouring language is common, and so is a symbol outside a word.
        if (known.includes(letter)) return 0.5;
        return /[a-z].*[a-z]/.test(word) && !/[€’–°ºª´®™\xa0]/.test(letter) ? 2 : 0.5;
      }),
    );
  return (min(alphabets, foreignLetters) ?? 0) + sum(read, (word) => 1.5 * +misspelt.test(word));
}

/** Near 0.75 for the right page, and near 0.5 or below for a wrong one. */
function likeness(words: Uint8Array, encoding: string, letters: string): number {
  const ranks = decodeWords(words, encoding).flatMap((word) =>
    [...word.toLowerCase().replace(/[\0-\x7f]/g, '')].map((letter) =>
      letters.includes(letter) && !/\p{Ll}\p{Lu}/u.test(word)
        ? 1 - letters.indexOf(letter) / letters.length
        : 0,
    ),
  );
  return ranks.length < FEWEST_LETTERS ? 0 : (mean(ranks) ?? 0);
}

export interface CodePageGuess {
  encoding: string;
  /** Bytes of a word in another script, where the text does not show which. */
  unclearWord?: Uint8Array;
}

/** Tells the code page of text that is not Unicode, by which one gives likely words. */
export function guessCodePage(bytes: Uint8Array): CodePageGuess {
  const eastAsian = guessEastAsianPage(bytes);
  if (eastAsian) return { encoding: eastAsian };
  let raw = '';
  for (const byte of bytes.subarray(0, 2e5)) raw += String.fromCharCode(byte);
  const all = new Set(raw.match(/[A-Za-z\x80-\xff]{1,40}/g));
  const accented = [...all].filter((word) => /[\x80-\xff]/.test(word)).slice(0, 500);
  const bytesOf = (text: string): Uint8Array => Uint8Array.from(text, (c) => c.charCodeAt(0));
  const words = bytesOf(accented.join(' '));

  // Latin alphabets seldom put four accents in a row, but other scripts do so all the time.
  const runs = accented.filter((word) => /[\x80-\xff]{4}/.test(word));
  if (runs[0] && runs.length * 5 > accented.length) {
    const scores = SCRIPTS.map(([encoding, letters]) => ({
      encoding,
      score: likeness(words, encoding, letters),
    }));
    const best = greatest(scores, ({ score }) => score) as (typeof scores)[0];
    const isClear = scores.every((other) => other === best || best.score > other.score + 0.04);
    if (isClear && best.score > 0.6) return { encoding: best.encoding };
    return { encoding: WESTERN, unclearWord: bytesOf(runs[0]) };
  }

  // The Western page is by far the commonest, so another needs a clear lead or its own currency.
  const headStart = ({ encoding, currencies }: LatinPage): number =>
    encoding === WESTERN ? 1.25 : 1.5 * Number(currencies?.test(raw));
  const page = least(LATIN_PAGES, (page) => oddness(words, page) - headStart(page));
  return { encoding: page?.encoding ?? WESTERN };
}
