import { dateOfDay, dayNumber } from '../calendar';
import type { IsoDate } from '../calendar';
import { latestCheckIn } from '../forecast/check-ins';
import { netAmounts } from '../forecast/dated-amounts';
import { nextPaydays } from '../forecast/paydays';
import { withCheckIn } from '../plan/goal-edits';
import type { Money, Plan } from '../plan/plan';
import { asBalance, expectedOn, followedOf, lastBalance, regularTransfer } from './balance';

export interface EarlyTransfer {
  /** The payday that it belongs to. */
  date: IsoDate;
  amount: Money;
}

function paydaysAfter({ paydays }: Plan, date: IsoDate): IsoDate[] {
  return paydays ? nextPaydays(paydays, dateOfDay(dayNumber(date) + 1), 2) : [];
}

/**
 * The coming transfer, if the latest balance may hold it already: its payday is less than half a
 * gap away, and the balance is above what was expected by at least half of it.
 */
export function earlyTransfer(plan: Plan, today: IsoDate): EarlyTransfer | undefined {
  const latest = latestCheckIn(plan);
  if (!latest || latest.unconfirmed || latest.date > today) return undefined;
  if (latest.date <= (plan.followedFrom?.date ?? plan.goal.start)) return undefined;
  const [date, following] = paydaysAfter(plan, latest.date);
  if (!date || !following || date <= today) return undefined;
  const gap = Math.max(dayNumber(following) - dayNumber(date), 2);
  const isNear = dayNumber(date) - dayNumber(latest.date) <= gap / 2;
  const earlier = { ...plan, checkIns: plan.checkIns.filter(({ date }) => date < latest.date) };
  const amount = regularTransfer(plan);
  const surplus = latest.balance - expectedOn(earlier, latest.date);
  return isNear && amount > 0 && surplus >= amount / 2 ? { date, amount } : undefined;
}

/** A balance holds its own day's transfer, so dating it on the payday counts that transfer once. */
export function withTransferIncluded(plan: Plan, { date }: EarlyTransfer): Pick<Plan, 'checkIns'> {
  const typed = lastBalance(plan);
  const span = { first: dayNumber(typed.date) + 1, last: dayNumber(date) };
  const meanwhile = netAmounts(plan, followedOf(plan).changes, span);
  const balance = meanwhile.reduce((sum, { amount }) => sum + amount, typed.balance);
  const checkIns = plan.checkIns.filter((entry) => entry !== typed);
  return withCheckIn({ checkIns }, { date, balance: asBalance(balance) });
}

/** The date for a balance typed today: the coming payday's, once that transfer has been made early. */
export function balanceDate(plan: Plan, today: IsoDate): IsoDate {
  const [payday] = paydaysAfter(plan, today);
  return payday && payday === latestCheckIn(plan)?.date ? payday : today;
}
