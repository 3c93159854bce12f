import type { Line, Paydays, Prices } from '../domain/plan/plan';
import { areListed, itemOf, sizeOf } from '../domain/plan/price-list';
import { count, listed, nameOf } from './words';

const USUAL_WEEKS: Record<number, string> = { 5: 'Mon-Fri', 7: 'every day' };
const LAST_DAY = 31;

/** "Grande Latte" */
function servingName(prices: Prices, line: Line): string {
  const item = itemOf(prices, line);
  return (item.sizes.length > 1 ? `${sizeOf(item, line).name} ` : '') + nameOf(item);
}

/** "Mon-Fri", "3 days a week", "every 6 weeks" */
export function rhythmInWords({
  days,
  per,
  every = 1,
}: Pick<Line, 'days' | 'per' | 'every'>): string {
  if (every > 1) return `${days === 1 ? '' : `${days} days `}every ${every} ${per}s`;
  if (per === 'day' && days === 1) return 'every day';
  return (
    (per === 'week' && USUAL_WEEKS[days]) || `${days === 1 ? 'once' : `${days} days`} a ${per}`
  );
}

/** "2 × Venti Latte + 1 shot, Mon-Fri", with a price after the name if one is given. */
export function lineInWords(prices: Prices, line: Line, price?: string): string {
  const { perDay, extraShots } = line;
  const servings = perDay === 1 ? '' : `${perDay} × `;
  const shots =
    extraShots && itemOf(prices, line).takesShots ? ` + ${count(extraShots, 'shot')}` : '';
  const what = `${servings}${servingName(prices, line)}${shots}`;
  return [what, price, rhythmInWords(line)].filter(Boolean).join(', ');
}

/** Empty for a row on its way off the page, whose item may have left the price list with it. */
export function linesInWords(prices: Prices, lines: Line[]): string {
  return areListed(prices, lines) ? listed(lines.map((line) => lineInWords(prices, line))) : '';
}

function dayInWords(day: number): string {
  if (day === LAST_DAY) return 'last day';
  const isTeen = day > 10 && day < 14;
  return day + ((!isTeen && ['', 'st', 'nd', 'rd'][day % 10]) || 'th');
}

/** "every 2 weeks", "on the 15th and last day" */
export function paydaysInWords(paydays: Paydays): string {
  if (paydays.per === 'week') return paydays.every > 1 ? `every ${paydays.every} weeks` : 'weekly';
  return `on the ${listed([...paydays.days].sort((a, b) => a - b).map(dayInWords))}`;
}
