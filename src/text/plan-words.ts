import { goalsOf } from '../domain/plan/goals';
import type { Plan, Scenario } from '../domain/plan/plan';
import { changeOf } from '../domain/plan/scenario-lines';
import type { DateFormat } from '../format/date-format';
import { lineInWords, linesInWords, paydaysInWords } from './line-words';
import type { MoneyFormat } from '../format/money-format';
import { listed, nameOf } from './words';

type Timing = Pick<Plan, 'goal' | 'monthLength' | 'moreGoals' | 'events' | 'paydays'>;

/** What the figures take for granted beyond the habits. */
export function assumptionsInWords(plan: Timing, money: MoneyFormat): string {
  const { goal, monthLength, events = [] } = plan;
  const dated = events.filter(({ date }) => date > goal.start);
  return [
    goal.otherDepositPerMonth &&
      `Counts your other ${money.short(goal.otherDepositPerMonth)} a month.`,
    dated.length &&
      `Counts ${dated.length > 2 ? `${dated.length} amounts on their dates` : listed(dated.map(nameOf))}.`,
    goal.apyPercent && `Earns ${goal.apyPercent}% a year.`,
    goal.inflationPercent &&
      `All figures are in today’s money, after ${goal.inflationPercent}% inflation.`,
    monthLength === 'four-weeks' && 'A month is four weeks.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** The goals, the start, the paydays and the dated money, a line each. */
export function timingInWords(plan: Timing, { short }: MoneyFormat, date: DateFormat): string {
  const { goal, paydays, events = [] } = plan;
  return [
    ...goalsOf(plan).map(
      (each) =>
        `${nameOf(each)}: ${short(each.amount)} by ${date(each.deadline)}` +
        (each.doneOn ? `, done on ${date(each.doneOn)}` : ''),
    ),
    `From ${short(goal.alreadySaved)} on ${date(goal.start)}` +
      (paydays ? `, moving money ${paydaysInWords(paydays)}` : ''),
    ...events.map(
      (event) =>
        `${nameOf(event)}: ${short(Math.abs(event.amount))} ${event.amount > 0 ? 'in' : 'out'} on ${date(event.date)}`,
    ),
  ].join('\n');
}

/** Each habit that a scenario changes, with what it becomes. */
export function changesInWords(
  { prices, habits }: Pick<Plan, 'prices' | 'habits'>,
  { changes }: Scenario,
): string[] {
  return habits.flatMap((habit) => {
    const lines = changeOf(changes, habit.id);
    if (!lines) return [];
    return `${lineInWords(prices, habit)} → ${lines.length ? linesInWords(prices, lines) : 'dropped'}.`;
  });
}
