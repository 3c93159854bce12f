import say from '#messages/today-answer';
import type { IsoDate } from '../../domain/calendar';
import { asBalance, confirmedOnly, heldOn, lastBalance } from '../../domain/living/balance';
import { paidOf } from '../../domain/living/paying';
import { goalsOf } from '../../domain/plan/goals';
import type { DueGoal } from '../../domain/plan/goals';
import type { Money, Plan } from '../../domain/plan/plan';
import { emphasised } from '../emphasis';
import type { Wording } from '../verdict';
import { listed, nameOf } from '../words';

/** The top of Today: what is being saved for, and how much of it is there. */
export interface BalanceWords {
  title: string;
  when: string;
  balance: string;
  note: string;
  /** The figures behind the words, for the bar. */
  saved: Money;
  wanted: Money;
}

const MOST_NAMES = 2;

/** A date of this year needs no year. */
export function nearDate(day: IsoDate, { date, today }: Wording): string {
  return date(day, day.slice(0, 4) === today.slice(0, 4) ? 'anniversary' : 'day');
}

export function partPaidWords(plan: Plan, { id, amount }: DueGoal, { money }: Wording): string {
  const paid = paidOf(plan, id);
  return paid ? say.partPaid({ paid: money.short(paid), amount: money.short(amount) }) : '';
}

function titleOf(goals: DueGoal[]): string {
  return goals.length > MOST_NAMES
    ? say.severalGoals({ count: goals.length })
    : listed(goals.map(nameOf));
}

function finished(plan: Plan, goals: DueGoal[], { money, date, today }: Wording): BalanceWords {
  const paid = goals.reduce((sum, { id, amount }) => sum + amount + paidOf(plan, id), 0);
  const lastDay = goals.reduce((last, { doneOn = '' }) => (doneOn > last ? doneOn : last), '');
  const left = asBalance(heldOn(plan, today));
  return {
    title: titleOf(goals),
    when: say.doneOn({ date: date(lastDay) }),
    balance: say.savedAndPaid({ amount: emphasised(money.short(paid)) }),
    note: left ? say.leftOver({ amount: money.short(left) }) : '',
    saved: paid,
    wanted: paid,
  };
}

export function balanceWords(plan: Plan, wording: Wording): BalanceWords {
  const goals = goalsOf(plan);
  const open = goals.filter(({ doneOn }) => !doneOn);
  const last = open.at(-1);
  if (!last) return finished(confirmedOnly(plan), goals, wording);
  const { money, date } = wording;
  const known = lastBalance(confirmedOnly(plan));
  const wanted = open.reduce((sum, { amount }) => sum + amount, 0);
  return {
    title: titleOf(open),
    when: say.by({ date: date(last.deadline) }),
    balance: say.savedOf({
      saved: emphasised(money.short(known.balance)),
      amount: money.short(wanted),
      date: nearDate(known.date, wording),
    }),
    note: open.length === 1 && known.balance < wanted ? partPaidWords(plan, last, wording) : '',
    saved: known.balance,
    wanted,
  };
}
