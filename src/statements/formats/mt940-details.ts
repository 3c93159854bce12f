import { nameWords } from '../fields/bank-words';

/** What the free text of an MT940 entry holds. Any part may be empty. */
export interface Details {
  name: string;
  purpose: string;
  /** The bank's word for the kind of transaction. */
  label: string;
}

export const LINE_WIDTH = 65;
const SEPA_KEY = /(EREF|KREF|MREF|CRED|DEBT|COAM|OAMT|SVWZ|ABWA|ABWE|IBAN|BIC)\+/;
const SLASHED_KEY =
  /\/(TRTP|IBAN|BIC|NAME|REMI|EREF|MARF|CSID|CNTP|BENM|ORDP|ADDR|ISDT|PREF|PURP|RTRN|ULT[CDB]|ID|SWOC|EXCH|CHGS|OCMT)\//;
/** A name that follows a word such as "NAAM:" runs up to the next such word or a wide gap. */
const NAMED =
  /\b(?:NAAM|NAME|NOM|DLA|OD|EMPFAE?NGER|BEGUE?NSTIGTER|BENEFICIARY): *(.+?)(?= {2}|;| [A-Z.]+:|$)/i;

/** The text after each key. A key that comes again continues its text. */
function valuesByKey(text: string, key: RegExp): Map<string, string> {
  const parts = text.split(key);
  const values = new Map<string, string>();
  for (let at = 1; at < parts.length; at += 2) {
    const name = parts[at] ?? '';
    values.set(name, (values.get(name) ?? '') + parts[at + 1]);
  }
  return values;
}

/** Numbered subfields, as in Germany and Poland: ?00 is the kind, ?20 on the purpose, ?32 the name. */
function numbered(text: string, mark: string): Details {
  const fields = valuesByKey(text, new RegExp(`[${mark.replace('^', '\\^')}](\\d\\d)`));
  const joined = (keys: RegExp): string =>
    [...fields].reduce((all, [key, value]) => (keys.test(key) ? all + value : all), '');
  const purpose = joined(/^(2\d|6[0-3])$/);
  const sepa = valuesByKey(purpose, SEPA_KEY);
  // Polish banks that mark subfields with "<" put the name in 27, and its town in 32.
  const party = (mark === '<' && joined(/^27$/)) || joined(/^3[23]$/);
  // A card processor is named as the party, and the shop as another recipient or before "//".
  const shop = /^([^/]{3,})\/\/[^/]*\/[A-Z]{2}\b/.exec(sepa.get('ABWA') ?? sepa.get('SVWZ') ?? '');
  return {
    name: shop?.[1] ?? party,
    purpose: sepa.get('SVWZ') ?? purpose,
    label: fields.get('00') ?? '',
  };
}

/** Keys between slashes, as in the Netherlands: /NAME/, or /CNTP/account/bank/name/town. */
function slashed(text: string): Details {
  const fields = valuesByKey(text, SLASHED_KEY);
  const name = ['NAME', 'BENM', 'ORDP'].map((key) => fields.get(key)).find(Boolean);
  const trimmed = (value = ''): string => value.replace(/^(\/|USTD|STRD)+|\/$/g, '');
  return {
    name: trimmed(fields.get('CNTP')?.split('/')[2] || name),
    purpose: trimmed(fields.get('REMI') ?? fields.get('EREF')),
    label: fields.get('TRTP') ?? '',
  };
}

function freeText(lines: string[]): Details {
  // A full line was broken by its width, perhaps in the middle of a word.
  const text = lines.map((line) => (line.length < LINE_WIDTH - 4 ? `${line}  ` : line)).join('');
  // An account number or a transaction code may come first, and a card terminal's number and time.
  const purpose = text
    .trim()
    .replace(/^(GIRO +\d+|[A-Z]{2}\d\d[A-Z\d]{10,30}|P?[\d.]{7,}|\d{3}(?= )|999)\s*/, '')
    .replace(/^([BG]EA)\b.{0,40}?\d\d\.\d\d\.\d\d\/\d\d[.:]\d\d +|,PAS ?\d+.*/g, '');
  const label = /^GEA\b/.test(text) ? 'ATM' : /^BEA\b/.test(text) ? 'POS' : '';
  return { name: NAMED.exec(text)?.[1] ?? '', purpose, label };
}

/** The mark before each subfield's number. Free text may also hold "@12" or a telephone number. */
function subfieldMark(text: string): string | undefined {
  const [, code, mark = '', first = ''] = /^\s*(\w{0,4})\s*([?>~<^@+])(\d\d)/.exec(text) ?? [];
  const isKey = (start: string): boolean => /^(00|10|[236]\d)/.test(start);
  if (!isKey(first)) return undefined;
  if (mark === '?' || (/^[A-Z]?\d{3}$/.test(code ?? '') && (mark !== '+' || first === '00')))
    return mark;
  const keys = text.split(mark).slice(1).filter(isKey);
  return keys.length > 1 && /^(00|20)/.test(first) ? mark : undefined;
}

/** Reads field :86:, which each country's banks fill in their own way. */
export function detailsOf(lines: string[]): Details {
  const joined = lines.join('');
  const mark = subfieldMark(joined);
  if (mark) return numbered(joined, mark);
  const details = /^\s*\//.test(joined) ? slashed(joined) : undefined;
  return details && nameWords(details.name + details.purpose).length ? details : freeText(lines);
}

/** Reads field :NS:, in which each line opens with a number: 15 is the name, 17 the kind. */
export function nonSwiftDetailsOf(lines: string[]): Details {
  const joined = (start: RegExp): string =>
    lines.map((line) => (start.test(line) ? line.slice(2) : '')).join('');
  return { name: joined(/^1[56]/), purpose: joined(/^0\d/), label: joined(/^17/) };
}
