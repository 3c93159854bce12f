import { firstPassing } from '../bisect';
import type { IsoDate } from '../calendar';
import { costUnits, savingsPer } from '../forecast/cost';
import { CURRENT_HABITS, deadlineOf, forecastScenario, targetPerMonth } from '../forecast/forecast';
import type { ForecastInput } from '../forecast/forecast';
import type { Money } from '../plan/plan';
import type { Advice, Approach, Move, Suggestion } from './advice';
import { leastEffort } from './knapsack';
import { offersFor } from './moves';
import { suggestionOf } from './suggestion';

const APPROACHES: [Approach, Move[]][] = [
  ['least-change', ['lighter', 'swap', 'skip']],
  ['keep-routine', ['lighter', 'swap']],
  ['keep-favourites', ['skip']],
];

function suggest(
  plan: ForecastInput,
  neededUnits: number,
  goalDateWith: (savingsPerMonth: Money) => IsoDate,
): Suggestion[] {
  const offersByHabit = plan.habits.map((habit) => offersFor(plan.prices, habit));
  const suggestions: Suggestion[] = [];
  for (const [approach, moves] of APPROACHES) {
    const isAllowed = ({ move }: { move: Move }): boolean => moves.includes(move);
    // The best of all is also the best of any narrower approach that allows it.
    const [bestOfAll] = suggestions;
    if (bestOfAll?.steps.every(isAllowed)) {
      bestOfAll.approaches.push(approach);
      continue;
    }
    const allowed = offersByHabit.map((offers) => offers.filter(isAllowed));
    const chosen = leastEffort(allowed, neededUnits);
    if (chosen) suggestions.push(suggestionOf(plan, approach, chosen, goalDateWith));
  }
  return suggestions;
}

/** The smallest changes of habit that meet the deadline, or why there are none to give. */
export function advise(plan: ForecastInput): Advice {
  const { goal, monthLength, prices, habits } = plan;
  const dateWith = (savings: Money): IsoDate | null =>
    forecastScenario(
      { ...plan, goal: { ...goal, otherDepositPerMonth: savings + goal.otherDepositPerMonth } },
      CURRENT_HABITS,
    ).arrival.date;
  const onTimeDateWith = (savings: Money): IsoDate => dateWith(savings) ?? deadlineOf(plan);

  const shortfall = (targetPerMonth(plan) ?? 0) - goal.otherDepositPerMonth;
  if (shortfall <= 0) {
    const status = goal.alreadySaved >= goal.amount ? 'reached' : 'on-time';
    return { kind: 'not-needed', status, goalDate: onTimeDateWith(0) };
  }

  const current = costUnits(prices, habits);
  const kept = habits.filter(({ attachment }) => attachment === 'keep');
  const mostSavingsPerMonth = savingsPer(monthLength, current, costUnits(prices, kept));
  if (mostSavingsPerMonth < shortfall) {
    return {
      kind: 'impossible',
      mostSavingsPerMonth,
      earliestDate: dateWith(mostSavingsPerMonth),
      extraDepositPerMonth: shortfall - mostSavingsPerMonth,
      extraDepositWithoutChange: shortfall,
    };
  }

  // Asking the forecast's own rounding for the threshold keeps the two from ever disagreeing.
  const isEnough = (units: number): boolean =>
    savingsPer(monthLength, current, current - units) >= shortfall;
  const neededUnits = firstPassing(1, current, isEnough);
  return { kind: 'suggestions', suggestions: suggest(plan, neededUnits, onTimeDateWith) };
}
