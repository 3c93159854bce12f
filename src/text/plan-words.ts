import say from '#messages/figures';
import { goalsOf } from '../domain/plan/goals';
import type { Plan, Scenario } from '../domain/plan/plan';
import { changeOf } from '../domain/plan/scenario-lines';
import type { DateFormat } from '../format/date-format';
import type { MoneyFormat } from '../format/money-format';
import { lineInWords, linesInWords, paydaysInWords } from './line-words';
import { listed, nameOf } from './words';

type Timing = Pick<Plan, 'goal' | 'monthLength' | 'moreGoals' | 'events' | 'paydays'>;

/** What the figures take for granted beyond the habits. */
export function assumptionsInWords(plan: Timing, money: MoneyFormat): string {
  const { goal, monthLength, events = [] } = plan;
  const dated = events.filter(({ date }) => date > goal.start);
  return [
    goal.otherDepositPerMonth &&
      say.countsDeposit({ amount: money.short(goal.otherDepositPerMonth) }),
    dated.length > 2
      ? say.countsAmounts({ count: dated.length })
      : dated.length && say.countsNamed({ names: listed(dated.map(nameOf)) }),
    goal.apyPercent && say.earns({ percent: goal.apyPercent }),
    goal.inflationPercent && say.todaysMoney({ percent: goal.inflationPercent }),
    monthLength === 'four-weeks' && say.fourWeeks(),
  ]
    .filter(Boolean)
    .join(' ');
}

/** The goals, the start, the paydays and the dated money, a line each. */
export function planInWords(plan: Timing, { short }: MoneyFormat, date: DateFormat): string[] {
  const { goal, paydays, events = [] } = plan;
  const start = { amount: short(goal.alreadySaved), date: date(goal.start) };
  return [
    ...goalsOf(plan).map((each) => {
      const values = { name: nameOf(each), amount: short(each.amount), date: date(each.deadline) };
      return each.doneOn
        ? say.doneGoal({ ...values, doneOn: date(each.doneOn) })
        : say.goal(values);
    }),
    paydays ? say.startWithPaydays({ ...start, when: paydaysInWords(paydays) }) : say.start(start),
    ...events.map((event) =>
      (event.amount > 0 ? say.moneyIn : say.moneyOut)({
        name: nameOf(event),
        amount: short(Math.abs(event.amount)),
        date: date(event.date),
      }),
    ),
  ];
}

/** Each habit that a scenario changes, with what it becomes. */
export function changesInWords(
  { prices, habits }: Pick<Plan, 'prices' | 'habits'>,
  { changes }: Scenario,
): string[] {
  return habits.flatMap((habit) => {
    const lines = changeOf(changes, habit.id);
    if (!lines) return [];
    const before = lineInWords(prices, habit);
    return lines.length
      ? say.becomes({ before, after: linesInWords(prices, lines) })
      : say.dropped({ before });
  });
}
