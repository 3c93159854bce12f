import type { MonthLength } from '../domain/calendar';
import { costOf, periodCost } from '../domain/forecast/cost';
import type { Line, Prices } from '../domain/plan/plan';
import type { DateFormat } from '../format/date-format';
import type { MoneyFormat } from '../format/money-format';

interface Costing {
  prices: Prices;
  monthLength: MonthLength;
}

/** "$163.06 a month", or for a line with a renewal date, "$480 each Oct 3". */
export function costInWords(
  { prices, monthLength }: Costing,
  line: Line,
  money: MoneyFormat,
  date: DateFormat,
): string {
  const { renews, per, every = 1 } = line;
  if (!renews) return `${money.exact(costOf(monthLength, prices, [line]))} a month`;
  const payment = money.short(periodCost(prices, line));
  const months = per === 'year' ? 12 * every : every;
  return months === 12
    ? `${payment} each ${date(renews, 'anniversary')}`
    : `${payment} every ${months} months from ${date(renews)}`;
}
