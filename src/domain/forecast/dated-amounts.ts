import { calendarMonthOf, dateOfDay, dayInMonth, dayNumber, dayOfMonthOf } from '../calendar';
import type { Changes, Habit, Line, Money, Plan, Prices } from '../plan/plan';
import { changeOf } from '../plan/scenario-lines';
import { periodCost } from './cost';

/** Money that joins the balance on a day number, or leaves it if negative. */
export interface DatedAmount {
  day: number;
  amount: Money;
}

/** Day numbers, both included. */
export interface Span {
  first: number;
  last: number;
}

/** The days on which a line is paid. A line with no renewal date has none. */
export function renewalDays({ renews, per, every = 1 }: Line, { first, last }: Span): number[] {
  if (!renews) return [];
  const period = per === 'year' ? 12 * every : every;
  const known = calendarMonthOf(renews);
  const dayOfMonth = dayOfMonthOf(renews);
  const days: number[] = [];
  let month = known + period * Math.ceil((calendarMonthOf(dateOfDay(first)) - known) / period);
  for (let day; (day = dayInMonth(month, dayOfMonth)) <= last; month += period) {
    if (day >= first) days.push(day);
  }
  return days;
}

/** One amount for each day that does not come to nothing, in order. */
function netByDay(amounts: DatedAmount[]): DatedAmount[] {
  const nets: DatedAmount[] = [];
  let net: DatedAmount | undefined;
  for (const { day, amount } of amounts.sort((a, b) => a.day - b.day)) {
    if (net?.day === day) net.amount += amount;
    else nets.push((net = { day, amount }));
  }
  return nets.filter(({ amount }) => amount);
}

/** A habit's dated payments, less those of the lines that take its place. */
export function renewalsSaved(
  prices: Prices,
  habit: Habit,
  lines: Line[],
  span: Span,
): DatedAmount[] {
  const amounts: DatedAmount[] = [];
  for (const [index, line] of [habit, ...lines].entries()) {
    if (!line.renews) continue;
    const amount = (index ? -1 : 1) * periodCost(prices, line);
    for (const day of renewalDays(line, span)) amounts.push({ day, amount });
  }
  return netByDay(amounts);
}

/** Each day's net: its events, plus the dated payments that the changes save, less those they add. */
export function netAmounts(
  { events = [], prices, habits }: Pick<Plan, 'events' | 'prices' | 'habits'>,
  changes: Changes,
  span: Span,
): DatedAmount[] {
  const amounts = events
    .map(({ date, amount }) => ({ day: dayNumber(date), amount }))
    .filter(({ day }) => day >= span.first && day <= span.last);
  for (const habit of habits) {
    const lines = changeOf(changes, habit.id);
    if (lines) amounts.push(...renewalsSaved(prices, habit, lines, span));
  }
  return netByDay(amounts);
}
