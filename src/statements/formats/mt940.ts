import { typeInWords } from '../fields/bank-words';
import { cleanCell } from '../common/cell-text';
import { dayFrom } from '../fields/dates';
import { entryAt } from '../common/reading';
import type { Entry, Reading } from '../common/reading';
import { remembering } from '../common/remembering';
import type { TransactionType } from '../common/transaction';
import { detailsOf, LINE_WIDTH, nonSwiftDetailsOf } from './mt940-details';
import { readingOf } from './sections';
import type { BalancedSection } from './sections';
import { forEachLine } from './statement-text';

/** A field :61:, with the lines of the fields that describe it. */
interface Booking {
  line: number;
  lines: string[];
  details: string[];
  nonSwift: string[];
}

const FIELD = /^(?:.{0,200}\{4:|[\p{Cc} ]*):((?:2[0158]|13|34|6[0-245]|86|90)[A-Z]?|NS):/iu;
/** The minutes and seconds of a time that was broken across two lines look like a field. */
const BROKEN_TIME = /^:[0-5]\d:[0-5]\d(?!\d)/;
const BALANCE = /^\s*([CD]) ?(\d{6}) ?([A-Z]{3})? ?(\d[\d,.]*)/i;
/** The value date, the booking date, the mark, a currency's last letter, the amount and the code. */
const BOOKING =
  /^\s*(\d{6})(\d{4}|\d{6})? *([RE]?[CD])[A-Z]? ?(\d*[,.]?\d*)(?:[A-Z]([A-Z\d ]{3}))?(.*)/i;
const TYPES: Record<string, TransactionType> = {
  TRF: 'transfer',
  STO: 'standing-order',
  DDT: 'direct-debit',
  CHK: 'cheque',
  CHG: 'fee',
  COM: 'fee',
  INT: 'interest',
};
/** No field is this long, and the bound keeps a damaged file quick. */
const LONGEST = { line: 1000, field: 30 };

const numberOf = (amount = ''): number => Number(amount.replace(',', '.') || NaN);

/** Banks that count 30 days in every month date their interest and fees 30 February. */
function dayOf(digits: string): number {
  const [year = 0, month = 0, day = 0] = [0, 2, 4].map((at) => Number(digits.slice(at, at + 2)));
  const days = [0, 1, 2].map((back) => dayFrom(year, month, day > 28 ? day - back : day));
  return days.find(Boolean) ?? NaN;
}

/** The booking date has no year. It is in that of the value date, or just across New Year from it. */
function earlierDay(valueDate: string, booked: string): number {
  const valued = dayOf(valueDate);
  const years = [0, -1].map((back) => `${Number(valueDate.slice(0, 2)) + back}`.padStart(2, '0'));
  const days = booked ? years.map((year) => dayOf(year + booked.slice(-4))) : [];
  return days.find((day) => day < valued && valued - day < 180) ?? valued;
}

function entryOf(
  { line, lines, details, nonSwift }: Booking,
  currency: string | null,
  dayOfDates: (dates: string) => number,
  typeOf: typeof typeInWords,
): Entry {
  const [first = '', supplement = ''] = lines;
  const [, date = '', booked = '', written = '', amount, code = '', rest = ''] =
    BOOKING.exec(first) ?? [];
  const mark = written.toUpperCase();
  const { name, purpose, label } = details.length
    ? detailsOf(details)
    : nonSwiftDetailsOf(nonSwift);
  const [reference = '', id = ''] = rest.split('//');
  // Some banks write the name straight after the 16 characters of the reference.
  const nameInLine = /^.{15} \p{L}/u.test(reference) ? reference.slice(16) : '';
  const [payee = '', memo = ''] = [name, nameInLine, purpose, label, supplement]
    .map(cleanCell)
    .filter(Boolean);
  // A reversed debit (RD) brings money back in, and a reversed credit (RC) takes it out.
  const isOut = mark.endsWith('D') !== mark.startsWith('R');
  return entryAt(
    { line, cells: [cleanCell(first), payee, memo] },
    {
      day: date ? dayOfDates(date + booked) : NaN,
      value: numberOf(amount) * (isOut ? -1 : 1),
      currency,
      payee,
      memo,
      type: mark === 'RD' ? 'refund' : (typeOf(label) ?? TYPES[code.toUpperCase()] ?? null),
      id: /\d/.test(id) ? id.trim() : null,
      reason: mark.startsWith('E') ? 'expected' : undefined,
    },
  );
}

/** Reads MT940 statements and MT942 interim reports, with or without their SWIFT envelope. */
export function readMt940(text: string): Reading {
  let section: BalancedSection = { account: null, statedDays: [], entries: [] };
  const sections = [section];
  const interim = new Set<BalancedSection>();
  const dayOfDates = remembering((dates: string) => earlierDay(dates.slice(0, 6), dates.slice(6)));
  const typeOf = remembering(typeInWords);
  let currency: string | null = null;
  let booking: Booking | undefined;
  /** Where a line that opens no field belongs. */
  let continued: string[] | undefined;

  const close = (): void => {
    if (booking) section.entries.push(entryOf(booking, currency, dayOfDates, typeOf));
    booking = undefined;
  };
  const begin = (account: string | null): void => {
    sections.push((section = { account, statedDays: [], entries: [] }));
  };
  const addBalance = (end: 'opening' | 'closing', content: string): void => {
    const [, mark = '', date = '', code, amount] = BALANCE.exec(content) ?? [];
    if (end === 'opening' && section.opening !== undefined) begin(section.account);
    section[end] = numberOf(amount) * (/d/i.test(mark) ? -1 : 1);
    section.statedDays.push(dayOf(date));
    if (end === 'opening') currency = code?.toUpperCase() ?? currency;
  };

  // Some German banks write "@@" in place of a line break.
  forEachLine(text.replaceAll('@@', '\n'), (whole, line) => {
    // Spaces past the standard width are padding, while one within it may part two words.
    const raw = whole.slice(0, LINE_WIDTH) + whole.slice(LINE_WIDTH, LONGEST.line).trimEnd();
    const [opening = '', written = ''] = FIELD.exec(raw) ?? [];
    const tag = written.toUpperCase();
    if (!tag || (booking && BROKEN_TIME.test(raw) && /[T ]\d\d$/.test(continued?.at(-1) ?? ''))) {
      if (/^-(\}|XXX|\s*$)/.test(raw)) continued = undefined;
      if (continued && continued.length < LONGEST.field) continued.push(raw);
      return;
    }
    const content = raw.slice(opening.length);
    if (tag === '86' || tag === 'NS') {
      continued = tag === '86' ? booking?.details : booking?.nonSwift;
      if (continued && continued.length < LONGEST.field) continued.push(content);
      return;
    }
    close();
    continued = undefined;
    if (tag === '61') {
      booking = { line, lines: (continued = [content]), details: [], nonSwift: [] };
    } else if (tag === '20') begin(section.account);
    else if (tag.startsWith('25')) section.account = content.trim() || null;
    else if (tag.startsWith('60')) addBalance('opening', content);
    else if (tag.startsWith('62')) addBalance('closing', content);
    else if (tag === '34F') {
      interim.add(section);
      currency = /^[A-Z]{3}/.exec(content)?.[0] ?? currency;
    }
  });
  close();

  // After a statement, an interim report lists what the bank has yet to book.
  if (sections.some(({ opening }) => opening !== undefined)) {
    for (const { entries, opening } of interim) {
      for (const entry of opening === undefined ? entries : []) entry.reason = 'pending';
    }
  }
  const isCutShort = section.opening !== undefined && section.closing === undefined;
  return readingOf(sections, 'mt940', isCutShort ? [{ code: 'cutShort' }] : []);
}
