import say from '#messages/today';
import { extraDeposit, forecastAfter, laterDeadline } from '../../domain/advice/levers';
import type { LaterDeadline } from '../../domain/advice/levers';
import { whatCouldRelax } from '../../domain/advice/slack';
import { dateOfDay, dayNumber } from '../../domain/calendar';
import type { IsoDate } from '../../domain/calendar';
import type { ScenarioForecast } from '../../domain/forecast/forecast';
import { heldOn, lastBalance } from '../../domain/living/balance';
import { balanceDate } from '../../domain/living/early-transfer';
import { isOverdue, openGoals } from '../../domain/living/question';
import { cleanSlate } from '../../domain/living/settle-edit';
import { withCheckIn } from '../../domain/plan/goal-edits';
import { MOST, RANGES, isWithin } from '../../domain/plan/limits';
import type { Plan } from '../../domain/plan/plan';
import { linesInWords } from '../../text/line-words';
import { nearDate } from '../../text/today/today-balance';
import type { Wording } from '../../text/verdict';
import { listed, nameOf } from '../../text/words';

/** A change of plan that takes one press. */
export interface Option {
  /** Says which option it is, whatever its amount and its language. */
  code: string;
  label: string;
  /** Said afterwards, beside Undo. */
  done: string;
  changes: Partial<Plan>;
}

type Lever = (plan: Plan, forecast: ScenarioForecast, wording: Wording) => Option | undefined;

const MOST_HABITS_TO_RELAX = 2;
/** A new deadline of tomorrow would pass before anything could be done about it. */
const SHORTEST_EXTENSION_DAYS = 7;

const largerDeposit: Lever = (plan, { scenario }, { money }) => {
  const extra = extraDeposit(plan, scenario);
  if (!extra) return undefined;
  const amount = money.short(extra.transfer ?? extra.perMonth);
  const [label, done] = plan.paydays
    ? [say.moveEachPayday, say.movesEachPayday]
    : [say.moveMoreMonthly, say.movesMoreMonthly];
  return {
    code: 'deposit',
    label: label({ amount }),
    done: done({ amount }),
    changes: extra.changes,
  };
};

/** Money added once is a higher check-in, today. */
const moneyNow: Lever = (plan, { scenario }, wording) => {
  const date = balanceDate(plan, wording.today);
  if (date < lastBalance(plan).date || plan.checkIns.length >= MOST.checkIns) return undefined;
  const withBalance = (balance: number): Partial<Plan> => {
    const checkedIn = withCheckIn(plan, { date, balance });
    return { ...checkedIn, followedFrom: cleanSlate({ ...plan, ...checkedIn }) };
  };
  const held = heldOn(plan, date);
  const amount = forecastAfter(plan, withBalance(held), scenario).topUp();
  if (!amount || !isWithin(held + amount, RANGES.amount)) return undefined;
  const { short } = wording.money;
  return {
    code: 'once',
    label: say.addedToday({ amount: short(amount) }),
    done: say.recorded({ date: nearDate(date, wording), balance: short(held + amount) }),
    changes: withBalance(held + amount),
  };
};

export function deadlinesInReach(
  plan: Plan,
  { scenario }: ScenarioForecast,
  today: IsoDate,
): LaterDeadline | null {
  return laterDeadline(plan, scenario, dateOfDay(dayNumber(today) + SHORTEST_EXTENSION_DAYS));
}

const laterDate: Lever = (plan, forecast, { date, today }) => {
  const later = deadlinesInReach(plan, forecast, today);
  if (!later) return undefined;
  const moved = later.moved.map((goal) => ({ name: nameOf(goal), date: date(goal.deadline) }));
  const label =
    moved[0] && openGoals(forecast).length === 1
      ? say.moveDeadline(moved[0])
      : say.moveDeadlines({ goals: listed(moved.map(say.goalToDate)) });
  return { code: 'deadline', label, done: say.changedAndOnTime(), changes: later.changes };
};

/** Each is enough by itself, as the forecast confirms. More each month cannot meet a deadline that has gone by. */
export function waysBack(plan: Plan, forecast: ScenarioForecast, wording: Wording): Option[] {
  const levers = openGoals(forecast).some((goal) => isOverdue(goal, wording.today))
    ? [laterDate, moneyNow]
    : [largerDeposit, moneyNow, laterDate];
  return levers.flatMap((lever) => lever(plan, forecast, wording) ?? []);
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
      code: `habit ${habitId}`,
      label: say.goBackTo({
        habit: linesInWords(
          plan.prices,
          plan.habits.filter(({ id }) => id === habitId),
        ),
      }),
      changes,
    })),
    lowerDeposit && {
      code: 'less',
      label: say.depositLess({ amount: money.short(lowerDeposit.perMonth) }),
      changes: lowerDeposit.changes,
    },
    soonerDeadline && {
      code: 'sooner',
      label: say.deadlineForward({ date: date(soonerDeadline.deadline) }),
      changes: soonerDeadline.changes,
    },
  ];
  return options.flatMap((option) => (option ? { ...option, done: say.changedAndOnTime() } : []));
}
