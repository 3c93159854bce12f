import { DAYS_PER_MONTH } from '../calendar';
import type { Changes, Line, Money, Plan, Prices } from '../plan/plan';
import { servingPrice } from '../plan/price-list';
import { changeOf } from '../plan/scenario-lines';
import { daysADay, savingsPer, steadyUnits } from './cost';

/** Floating point must not turn equal rhythms into different ones. */
const TOLERANCE = 1e-9;

const isDayToDay = (habit: Line): boolean => habit.days > 1 || daysADay(habit) > 1 / 7 - TOLERANCE;

/** The most that one day back on a habit can cost, beyond what its new lines would have. */
function costOfADayBack(prices: Prices, habit: Line, lines: Line[]): number {
  const costOfADay = (line: Line): Money => servingPrice(prices, line) * line.perDay;
  const bought = lines.filter((line) => line.days && !line.renews);
  const shareOf = (line: Line): number => daysADay(line) / daysADay(habit);
  const covered = bought.reduce((sum, line) => sum + shareOf(line), 0);
  if (covered < 1 - TOLERANCE) return costOfADay(habit);
  if (covered < 1 + TOLERANCE) return costOfADay(habit) - Math.min(...bought.map(costOfADay));
  // More days than the habit has means that lines share days, so a day replaces some of each.
  return (
    costOfADay(habit) - bought.reduce((sum, line) => sum + costOfADay(line) * shareOf(line), 0)
  );
}

/**
 * On how many days a month the spare money pays for every changed habit as it was. Nobody slips
 * into a subscription or a haircut, so those count only when nothing more frequent has changed.
 */
export function daysToSlip(
  { prices, habits, monthLength }: Pick<Plan, 'prices' | 'habits' | 'monthLength'>,
  changes: Changes,
  spare: Money,
): number {
  const cuts = habits.flatMap((habit) => {
    const lines = changeOf(changes, habit.id);
    if (!lines) return [];
    const saved = savingsPer(monthLength, steadyUnits(prices, [habit]), steadyUnits(prices, lines));
    return saved > 0 ? { habit, saved, perDay: costOfADayBack(prices, habit, lines) } : [];
  });
  const frequent = cuts.filter(({ habit }) => isDayToDay(habit));
  const counted = frequent.length ? frequent : cuts;
  // A habit that is wholly back costs what it saved, and no more.
  const costOf = (days: number): number =>
    counted.reduce((sum, { saved, perDay }) => sum + Math.min(days * perDay, saved), 0);
  let days = 0;
  while (days + 1 <= DAYS_PER_MONTH[monthLength] && costOf(days + 1) <= spare) days++;
  return days;
}
