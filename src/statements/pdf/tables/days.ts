import { extent, greatest, least, rollup, sum } from 'd3-array';
import { MS_PER_DAY } from '../../../domain/calendar';
import { distinct } from '../../common/counting';
import type { Guesses } from '../../common/guesses';
import { Refusal } from '../../common/refusal';
import { remembering } from '../../common/remembering';
import type { Span } from '../../common/transaction';
import { settleDateOrder } from '../../fields/date-order';
import { dayFrom, readDay } from '../../fields/dates';
import type { Line } from '../text/lines';
import { isSlight, rowsOf } from './printed';
import type { PrintedRow, PrintedTable } from './printed';
import { fullDatesIn, printedDate } from '../text/printed-dates';

const YEAR = 365.25;
/** A purchase may be this many days older than the period in which it is booked. */
const BOOKING_DAYS = 45;
/** The title of a statement is within this many lines of its start. */
const TITLE_LINES = 60;

function inYear(day: number, year: number): number {
  const date = new Date(day * MS_PER_DAY);
  return dayFrom(year, date.getUTCMonth() + 1, date.getUTCDate());
}

/** The same day of the same month, in the year that puts it nearest to another day. */
function nearest(day: number, near: number): number {
  const year = new Date(near * MS_PER_DAY).getUTCFullYear();
  const days = [year - 1, year, year + 1].map((each) => inYear(day, each)).filter(Boolean);
  return least(days, (each) => Math.abs(each - near)) ?? NaN;
}

/** A title may give no more than "July 2026" or "6/2026". */
function monthsIn(text: string): number[] {
  const found = text.matchAll(/(\p{L}{3,}|\b\d\d?)(?:[ /.]| de )(20\d\d)\b/gu);
  return Array.from(found, ([, month = '', year]) =>
    readDay(
      printedDate(/\d/.test(month) ? `15/${month}/${year}` : `15 ${month} ${year}`)?.written ?? '',
      'dmy',
    ),
  ).filter(Boolean);
}

/** Follows the rows across New Year, and puts them in the year that most printed dates lie near. */
function addYears(rows: PrintedRow[], printed: number[]): void {
  let last = rows[0]?.day ?? NaN;
  const followed = rows.map(({ day }) => (last = nearest(day, last) || last));
  const [first = 0, end = 0] = extent(followed);
  const votes = printed.map((day) => {
    const years = Math.round((day - (first + end) / 2) / YEAR);
    const moved = day - years * YEAR;
    return { years, weight: 1 / (BOOKING_DAYS + Math.max(0, first - moved, moved - end)) };
  });
  const tally = rollup(
    votes,
    (same) => sum(same, ({ weight }) => weight),
    ({ years }) => years,
  );
  const [years] = greatest(tally, ([, weight]) => weight) ?? [];
  if (years === undefined) throw new Refusal({ code: 'noDates' });
  rows.forEach((row, at) => (row.day = nearest(row.day, (followed[at] ?? 0) + years * YEAR)));
}

/** Gives each row its day, and returns the period that the statement prints, if it does. */
export function settleDays(
  tables: PrintedTable[],
  lines: Line[],
  guesses: Guesses,
): Span | undefined {
  const rows = rowsOf(tables).filter(({ date }) => date);
  const paymentLines = new Set(rows.flatMap(({ line, label }) => (label ? [] : line.number)));
  const around = lines.filter(({ number }) => !paymentLines.has(number));
  const title = [...around.slice(0, TITLE_LINES), ...around.slice(TITLE_LINES).slice(-TITLE_LINES)];
  const inTitle = title.map(({ text }) => fullDatesIn(text));
  const inRows = distinct(
    rows.flatMap(({ line }) =>
      line.dates.flatMap(({ hasYear, written }) => (hasYear ? written : [])),
    ),
  );
  const order = settleDateOrder(
    tables.map((table) => table.rows.flatMap(({ date }) => date?.written ?? [])),
    [...inTitle.flat(), ...inRows],
    guesses,
  );
  const dayOf = remembering((written: string) => readDay(written, order));
  for (const row of rows) {
    const { written = '', hasYear } = row.date ?? {};
    // Where the year comes first, a date without one starts with its month.
    row.day =
      hasYear || order !== 'ymd'
        ? dayOf(written)
        : readDay(written, /^\d+\./.test(written) ? 'dmy' : 'mdy');
  }

  const main = rowsOf(tables.filter((table) => !isSlight(table))).filter(({ day }) => day);
  const dayIn = ({ day, date }: PrintedRow, [from, to]: Span): number =>
    date?.hasYear ? day : nearest(day, Math.max((from + to) / 2, to - YEAR / 2 + 1));
  const period = inTitle
    .map((dates) => dates.map(dayOf))
    .filter((days): days is Span => days.length === 2 && (days[0] ?? 0) < (days[1] ?? 0))
    .find((span) => {
      const days = main.map((row) => dayIn(row, span));
      return days.filter((day) => day >= span[0] - 5 && day <= span[1]).length >= days.length * 0.7;
    });
  const yearless = rows.filter(({ date, day }) => day && !date?.hasYear);
  if (period && period[1] - period[0] <= YEAR) {
    for (const row of yearless) row.day = dayIn(row, period);
  } else if (yearless.length) {
    const printed = [...inTitle.flat(), ...inRows].map(dayOf).filter(Boolean);
    addYears(yearless, printed.length ? printed : title.flatMap(({ text }) => monthsIn(text)));
  }
  return period;
}
