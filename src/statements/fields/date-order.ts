import { extent, pairs } from 'd3-array';
import { countWhere, distinct } from '../common/counting';
import type { Guesses, Options } from '../common/guesses';
import { narrow, ranked } from '../common/ranking';
import { DATE_ORDERS, isDate, readDay } from './dates';
import type { DateOrder } from './dates';

const LABELS: Options = [
  ['dmy', { code: 'dayFirst' }],
  ['mdy', { code: 'monthFirst' }],
  ['ymd', { code: 'yearFirst' }],
];
/** Fewer dates than this can be in order by chance. */
const FEWEST_IN_ORDER = 5;

function isInOrder(days: number[]): boolean {
  const steps = pairs(days.filter(Boolean), (a, b) => b - a);
  return (
    steps.length >= FEWEST_IN_ORDER - 1 &&
    (steps.every((step) => step >= 0) || steps.every((step) => step <= 0))
  );
}

function differentDates(cells: string[]): string[] {
  const withoutTimes = distinct(cells).map((cell) => cell.replace(/[T ]\d\d?:[\d:.]+/, ' '));
  // A heading or a page's footer may stand among the dates, and says nothing of their order.
  return distinct(withoutTimes).filter(isDate);
}

/**
 * Settles the order of day, month and year from lists of dates, each in the file's order. Dates in
 * a title can rule an order out too.
 */
export function settleDateOrder(lists: string[][], inTitle: string[], guesses: Guesses): DateOrder {
  const different = lists.map(differentDates);
  const cells = distinct(different.flat());
  const all = DATE_ORDERS.map((order) => {
    const days = cells.map((cell) => readDay(cell, order));
    const [first = 0, last = 0] = extent(days);
    return { order, days, read: countWhere(days, Boolean), span: last - first };
  });
  const plausible = all.filter(({ read }) => all.every((other) => read >= other.read * 0.7));
  // Taking the day of "31.10.26" for its year scatters a statement over decades.
  const compact = plausible.filter(({ order, span }) =>
    plausible.every(
      (other) => (order === 'ymd') === (other.order === 'ymd') || span <= other.span * 2 + 300,
    ),
  );
  // No country that writes dates with dots puts the month first.
  const isDayFirst = cells.every((cell) => /^\d\d?(\. ?\d\d?\.|\W*\p{L}{3})|^\D*$/u.test(cell));
  const hints: ((reading: { order: DateOrder }) => boolean)[] = [
    ({ order }) => inTitle.every((date) => readDay(date, order)),
    ({ order }) => isDayFirst && order === 'dmy',
    ({ order }) => different.some((list) => isInOrder(list.map((cell) => readDay(cell, order)))),
  ];
  // A hint chooses only among orders that read every date, so it never hides a contradiction.
  const most = Math.max(...compact.map(({ read }) => read));
  const fitting = ranked(compact, ({ read }) => read);
  const whole = fitting.filter(({ read }) => read === most);
  const left = narrow(whole, hints);
  const [best, ...others] = [...left, ...fitting.slice(whole.length)];
  const rivals = others.filter(({ days, read }) =>
    days.some((day, at) => day && (read === most ? day !== best?.days[at] : !best?.days[at])),
  );
  const example = cells.find(
    (_, at) => rivals[0]?.days[at] && rivals[0].days[at] !== best?.days[at],
  );
  const isIso = cells.every((cell) => /^\d{4}\D/.test(cell));
  return guesses.settle(
    'dateOrder',
    { code: 'dateOrder' },
    isIso || !best ? 'ymd' : best.order,
    LABELS,
    !!example && {
      text: { code: 'askDateOrder', example },
      isBeyondBalance: true,
      between: DATE_ORDERS.filter((order) =>
        [best, ...rivals].some((each) => each?.order === order),
      ),
    },
  ) as DateOrder;
}
