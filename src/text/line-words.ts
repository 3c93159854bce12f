import say from '#messages/lines';
import type { Line, Paydays, Prices } from '../domain/plan/plan';
import { areListed, itemOf, sizeOf } from '../domain/plan/price-list';
import { listed, nameOf } from './words';

type Rhythm = Pick<Line, 'days' | 'per' | 'every'>;

export const shotsOf = (prices: Prices, line: Line): number =>
  itemOf(prices, line).takesShots ? line.extraShots : 0;

/** "Grande Latte" */
export function servingName(prices: Prices, line: Pick<Line, 'item' | 'size'>): string {
  const item = itemOf(prices, line);
  return item.sizes.length > 1
    ? say.sizedItem({ size: sizeOf(item, line).name, item: nameOf(item) })
    : nameOf(item);
}

/** "5 days a week", where the number matters more than the usual name for it. */
export function daysInWords({ days, per, every = 1 }: Rhythm): string {
  return say.days({ days, per, every });
}

/** "Mon-Fri", "3 days a week", "every 6 weeks" */
export function rhythmInWords(rhythm: Rhythm): string {
  const { days, per, every = 1 } = rhythm;
  const isWeekly = per === 'week' && every === 1;
  if (isWeekly && days === 7) return say.everyDay();
  if (isWeekly && days === 5) return say.weekdays();
  return days === 1 ? say.once({ per, every }) : daysInWords(rhythm);
}

/** "week" or "weeks", as the label of a choice that stands after a field with that number. */
export function periodName({ per, every = 1 }: Pick<Line, 'per' | 'every'>): string {
  return say.period({ per, every });
}

/** "2 × Venti Latte + 1 shot, Mon-Fri", with a price after the name if one is given. */
export function lineInWords(prices: Prices, line: Line, price?: string): string {
  const name = servingName(prices, line);
  const serving = say.serving({ name, perDay: line.perDay, shots: shotsOf(prices, line) });
  const rhythm = rhythmInWords(line);
  return price ? say.pricedLine({ serving, price, rhythm }) : say.line({ serving, rhythm });
}

/** Empty for a row on its way off the page, whose item may have left the price list with it. */
export function linesInWords(prices: Prices, lines: Line[]): string {
  return areListed(prices, lines) ? listed(lines.map((line) => lineInWords(prices, line))) : '';
}

/** "every 2 weeks", "on the 15th and last day" */
export function paydaysInWords(paydays: Paydays): string {
  if (paydays.per === 'week') return say.paidByWeek({ every: paydays.every });
  const days = paydays.days.toSorted((a, b) => a - b).map((day) => say.dayOfMonth({ day }));
  return say.paidOnDays({ days: listed(days) });
}
