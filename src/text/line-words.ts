import type { Line, Prices } from '../domain/plan/plan';
import { areListed, itemOf, sizeOf } from '../domain/plan/price-list';
import { count, listed, nameOf } from './words';

const USUAL_WEEKS: Record<number, string> = { 5: 'Mon-Fri', 7: 'every day' };

/** "Grande Latte" */
function servingName(prices: Prices, line: Line): string {
  const item = itemOf(prices, line);
  return (item.sizes.length > 1 ? `${sizeOf(item, line).name} ` : '') + nameOf(item);
}

/** "2 × Venti Latte + 1 shot, Mon-Fri" */
export function lineInWords(prices: Prices, line: Line): string {
  const { perDay, extraShots, days, per } = line;
  const servings = perDay === 1 ? '' : `${perDay} × `;
  const shots =
    extraShots && itemOf(prices, line).takesShots ? ` + ${count(extraShots, 'shot')}` : '';
  const often =
    (per === 'week' && USUAL_WEEKS[days]) || `${days === 1 ? 'once' : `${days} days`} a ${per}`;
  return `${servings}${servingName(prices, line)}${shots}, ${often}`;
}

/** Empty for a row on its way off the page, whose item may have left the price list with it. */
export function linesInWords(prices: Prices, lines: Line[]): string {
  return areListed(prices, lines) ? listed(lines.map((line) => lineInWords(prices, line))) : '';
}
