import say from '#messages/keeping';
import type { IsoDate } from '../../domain/calendar';
import { latestCheckIn } from '../../domain/forecast/check-ins';
import { whatFallsOn } from '../../domain/forecast/steps';
import { followedOf } from '../../domain/living/balance';
import { balanceDate } from '../../domain/living/early-transfer';
import type { Plan } from '../../domain/plan/plan';
import type { Wording } from '../verdict';
import { listed, nameOf } from '../words';

/** A check-in holds everything up to and on its day, so the form says what falls on that day. */
export function includeNote(plan: Plan, day: IsoDate, { money, today }: Wording): string {
  const { transfer, steps } = whatFallsOn(plan, followedOf(plan), day);
  const things = [
    ...(transfer ? [say.theTransfer({ amount: money.short(transfer) })] : []),
    ...steps
      .filter(({ source }) => source !== 'goal')
      .map((step) => say.datedAmount({ name: nameOf(step), amount: money.short(step.amount) })),
  ];
  const goals = steps.filter(({ source }) => source === 'goal').map(nameOf);
  const include = day === today ? say.includeToday : say.includeThatDay;
  return [
    things.length && include({ things: listed(things) }),
    goals.length && say.countGoals({ names: listed(goals), count: goals.length }),
  ]
    .filter(Boolean)
    .join(' ');
}

/** A slip in the year would otherwise hide every real check-in made after it. */
export function futureNote(plan: Plan, { date, today }: Wording): string {
  const latest = latestCheckIn(plan)?.date ?? '';
  const isSlip = latest > balanceDate(plan, today) && latest > plan.goal.start;
  return isSlip ? say.inTheFuture({ date: date(latest) }) : '';
}
