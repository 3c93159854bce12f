import { extraDeposit, laterDeadline } from '../../domain/advice/levers';
import { whatCouldRelax } from '../../domain/advice/slack';
import { dateOfDay, dayNumber } from '../../domain/calendar';
import { latestCheckIn } from '../../domain/forecast/check-ins';
import type { ScenarioForecast } from '../../domain/forecast/forecast';
import { withCheckIn } from '../../domain/plan/goal-edits';
import { RANGES } from '../../domain/plan/limits';
import type { Plan } from '../../domain/plan/plan';
import { cleanSlate } from '../../domain/living/settle-edit';
import { linesInWords } from '../../text/line-words';
import { overdueGoals } from '../../text/verdict';
import type { Wording } from '../../text/verdict';
import { listed, nameOf } from '../../text/words';

/** A change of plan that takes one press. */
export interface Option {
  label: string;
  /** Said afterwards, beside Undo. */
  done: string;
  changes: Partial<Plan>;
}

const MOST_HABITS_TO_RELAX = 2;
/** A new deadline of tomorrow would pass before anything could be done about it. */
const SHORTEST_EXTENSION_DAYS = 7;

function largerDeposit(plan: Plan, { scenario }: ScenarioForecast, { money }: Wording): Option[] {
  const extra = extraDeposit(plan, scenario);
  if (!extra) return [];
  const what =
    extra.transfer === null
      ? `${money.short(extra.perMonth)} more a month`
      : `${money.short(extra.transfer)} each payday`;
  return [{ label: `Move ${what}`, done: `You now move ${what}.`, changes: extra.changes }];
}

/** Money added once is a higher check-in, so it is offered only beside today's balance. */
function moneyNow(plan: Plan, forecast: ScenarioForecast, { money, today }: Wording): Option[] {
  const latest = latestCheckIn(plan);
  const amount = forecast.topUp();
  if (latest?.date !== today || !amount || latest.balance + amount > RANGES.amount.max) return [];
  const balance = latest.balance + amount;
  return [
    {
      label: `I added ${money.short(amount)} today`,
      done: `Your balance is now ${money.short(balance)}.`,
      changes: { ...withCheckIn(plan, { date: today, balance }), followedFrom: cleanSlate(plan) },
    },
  ];
}

function laterDate(
  plan: Plan,
  { scenario, goals }: ScenarioForecast,
  { date, today }: Wording,
): Option[] {
  const later = laterDeadline(
    plan,
    scenario,
    dateOfDay(dayNumber(today) + SHORTEST_EXTENSION_DAYS),
  );
  if (!later) return [];
  const what = listed(
    later.moved.map(
      (goal) => `${goals.length > 1 ? nameOf(goal) : 'the deadline'} to ${date(goal.deadline)}`,
    ),
  );
  return [{ label: `Move ${what}`, done: `Moved ${what}.`, changes: later.changes }];
}

/** Each is confirmed by the forecast. More each month cannot meet a deadline that has gone by. */
export function waysBack(plan: Plan, forecast: ScenarioForecast, wording: Wording): Option[] {
  const levers = overdueGoals(forecast, wording.today).length
    ? [moneyNow, laterDate]
    : [largerDeposit, moneyNow, laterDate];
  return levers.flatMap((lever) => lever(plan, forecast, wording));
}

export function waysToRelax(
  plan: Plan,
  { scenario }: ScenarioForecast,
  { money, date }: Wording,
): Option[] {
  const slack = whatCouldRelax(plan, scenario);
  if (!slack) return [];
  const { lowerDeposit, soonerDeadline } = slack;
  const options = [
    ...slack.habits.slice(0, MOST_HABITS_TO_RELAX).map(({ habitId, changes }) => ({
      label: `Go back to ${linesInWords(
        plan.prices,
        plan.habits.filter(({ id }) => id === habitId),
      )}`,
      changes,
    })),
    lowerDeposit && {
      label: `Deposit ${money.short(lowerDeposit.perMonth)} less a month`,
      changes: lowerDeposit.changes,
    },
    soonerDeadline && {
      label: `Bring the deadline forward to ${date(soonerDeadline.deadline)}`,
      changes: soonerDeadline.changes,
    },
  ];
  return options.flatMap((option) =>
    option ? { ...option, done: 'The plan is changed, and still on time.' } : [],
  );
}
