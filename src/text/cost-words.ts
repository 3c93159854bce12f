import say from '#messages/lines';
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
  if (!renews) return say.costPerMonth({ cost: money.exact(costOf(monthLength, prices, [line])) });
  const cost = money.short(periodCost(prices, line));
  const months = per === 'year' ? 12 * every : every;
  return months === 12
    ? say.costEachYear({ cost, date: date(renews, 'anniversary') })
    : say.costEveryMonths({ cost, months, date: date(renews) });
}
