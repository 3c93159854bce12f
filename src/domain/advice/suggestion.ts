import type { IsoDate } from '../calendar';
import { costUnits, savingsPer } from '../forecast/cost';
import type { ForecastInput } from '../forecast/forecast';
import { withChange } from '../plan/habit-edits';
import type { Changes, Habit, Line, Money } from '../plan/plan';
import { lineOf } from '../plan/scenario-lines';
import type { Approach, Suggestion } from './advice';
import { skippedPerDay } from './moves';
import type { HabitOffer } from './moves';
import type { Portion } from './offer';

function changedLine({ offer: { habit, move, edit }, parts }: Portion<HabitOffer>): Line {
  if (move !== 'skip') return { ...lineOf(habit), ...edit, days: parts };
  const skipped = skippedPerDay(habit, parts);
  return { ...lineOf(habit), perDay: habit.perDay - skipped, days: parts / skipped };
}

/** What a habit becomes: the days that change, then the days that stay. */
function linesAfter(habit: Habit, changed: Line): Line[] {
  const unchanged = { ...lineOf(habit), days: habit.days - changed.days };
  return [changed, unchanged].filter(({ perDay, days }) => perDay && days);
}

export function suggestionOf(
  { prices, habits, monthLength }: ForecastInput,
  approach: Approach,
  portions: Portion<HabitOffer>[],
  goalDateWith: (savingsPerMonth: Money) => IsoDate,
): Suggestion {
  const current = costUnits(prices, habits);
  const largestFirst = [...portions].sort(
    (a, b) => b.saving - a.saving || habits.indexOf(a.offer.habit) - habits.indexOf(b.offer.habit),
  );
  let changes: Changes = {};
  let remaining = current;
  let savingsPerMonth = 0;
  // Rounding the running total, not each step, makes the steps add up.
  const steps = largestFirst.map((portion) => {
    const { habit, move } = portion.offer;
    const changed = changedLine(portion);
    const before = savingsPerMonth;
    changes = withChange(changes, habit.id, linesAfter(habit, changed));
    remaining -= portion.saving;
    savingsPerMonth = savingsPer(monthLength, current, remaining);
    return { habitId: habit.id, move, changed, savingsPerMonth: savingsPerMonth - before };
  });

  return {
    approaches: [approach],
    effort: portions.reduce((sum, { effort }) => sum + effort, 0),
    steps,
    changes,
    savingsPerMonth,
    goalDate: goalDateWith(savingsPerMonth),
  };
}
