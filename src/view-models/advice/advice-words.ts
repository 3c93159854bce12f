import type { Advice, Approach, Suggestion, Way } from '../../domain/advice/advice';
import { livedScenario } from '../../domain/advice/input';
import { latestCheckIn } from '../../domain/forecast/check-ins';
import { goalsOf } from '../../domain/plan/goals';
import type { Plan } from '../../domain/plan/plan';
import { stepSubject } from '../../text/advice-sentences';
import type { Wording } from '../../text/advice-sentences';
import { listed, nameOf } from '../../text/words';

type Impossible = Extract<Advice, { kind: 'impossible' }>;

const TITLES: Record<Approach, string> = {
  'least-change': 'Least change',
  'keep-routine': 'A little of each',
  'fewest-changes': 'Fewest changes',
  'keep-favourites': 'Another way',
  'no-substitutes': 'Just cut back',
};

export function hasSeveralGoals(plan: Plan): boolean {
  return goalsOf(plan).filter(({ doneOn }) => !doneOn).length > 1;
}

/** Names what sets a suggestion apart. `first` is the one that is shown first. */
export function titleOf(
  { approaches: [approach = 'least-change'], steps }: Suggestion,
  first: Way,
  wording: Wording,
): string {
  if (approach === 'keep-routine' && steps.length === 1) return 'Give nothing up';
  if (approach !== 'keep-favourites') return TITLES[approach];
  const spared = first.steps.find(({ habitId }) => steps.every((step) => step.habitId !== habitId));
  return spared ? `No change to ${stepSubject(spared, wording)}` : TITLES[approach];
}

/** "$40.00 a month and $420.00 at renewal" */
function savingsOf({ steps }: Way, { money }: Wording): string {
  const monthly = steps.reduce((sum, step) => sum + step.savingsPerMonth, 0);
  const renewals = steps.flatMap(({ renewal }) => renewal?.amount ?? []);
  const dated = money.exact(renewals.reduce((sum, amount) => sum + amount, 0));
  return listed([
    ...(monthly || !renewals.length ? [`${money.exact(monthly)} a month`] : []),
    ...(renewals.length ? [`${dated} at renewal`] : []),
  ]);
}

export function outcomeOf(suggestion: Suggestion, plan: Plan, wording: Wording): string {
  const total = suggestion.steps.length > 1 ? `In all, ${savingsOf(suggestion, wording)}. ` : '';
  const day = wording.date(suggestion.lastGoalDate);
  return (
    total +
    (hasSeveralGoals(plan)
      ? `Every goal is on time, the last on ${day}.`
      : `You get there on ${day}.`)
  );
}

function whyNothingChanges(plan: Plan): string {
  if (!plan.habits.length) return 'Add a habit or two to see what they could save.';
  if (livedScenario(plan)) return 'You are already doing what your habits sensibly allow.';
  return plan.habits.some(({ attachment }) => attachment === 'keep')
    ? 'Your habits are marked Keep, or have nothing sensible to cut.'
    : 'Your habits have nothing sensible to cut: essentials are left alone.';
}

function howFarItGoes(advice: Impossible, plan: Plan, wording: Wording): string {
  const { furthest, earliestDate, extraDepositPerMonth, overdue } = advice;
  if (overdue !== null)
    return `The deadline for ${nameOf({ name: overdue })} has passed. A new one puts it back in reach.`;
  const opening = 'Changing habits is not enough for this deadline, but there are other ways.';
  if (!furthest.steps.length)
    return plan.habits.length ? `${opening} ${whyNothingChanges(plan)}` : whyNothingChanges(plan);
  const saves = `Every sensible change together saves ${livedScenario(plan) ? 'another ' : ''}${savingsOf(furthest, wording)}`;
  const short = extraDepositPerMonth
    ? `, which is ${wording.money.exact(extraDepositPerMonth)} a month short`
    : '';
  const earliest = earliestDate
    ? ` The earliest possible date is ${wording.date(earliestDate)}.`
    : '';
  return `${opening} ${saves}${short}.${earliest}`;
}

export function adviceSummary(advice: Advice, plan: Plan, wording: Wording): string {
  const lived = livedScenario(plan);
  if (advice.kind === 'impossible') return howFarItGoes(advice, plan, wording);
  if (advice.kind === 'not-needed') {
    if (advice.status === 'reached') return 'No change is needed: you already have enough.';
    const how = lived ? `keep up “${nameOf(lived)}”, and` : 'with your habits as they are,';
    return `No change is needed: ${how} you get there on ${wording.date(advice.lastGoalDate)}.`;
  }
  const checkIn = latestCheckIn(plan);
  return [
    advice.suggestions.length > 1 ? 'Each of these meets' : 'This meets',
    hasSeveralGoals(plan) ? ' every deadline' : ' your deadline',
    checkIn ? `, from your balance on ${wording.date(checkIn.date)}.` : '.',
    lived ? ` Keep up “${nameOf(lived)}”: only what is new is listed.` : '',
  ].join('');
}
