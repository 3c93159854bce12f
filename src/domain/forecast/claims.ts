import { firstPassing } from '../bisect';
import { dayNumber } from '../calendar';
import type { DueGoal } from '../plan/goals';
import type { Money } from '../plan/plan';
import { meetsTarget } from './arrival';
import type { Target } from './arrival';
import { Ledger } from './ledger';
import { Projection } from './projection';

/** What one goal asks of the shared balance, which it sees with the goals before it paid. */
export interface Claim extends Target {
  goal: DueGoal;
  ledger: Ledger;
  opening: Money;
}

/** One claim for each goal. `goals` are in deadline order, and `nets` hold no goal yet. */
export function claimsOf(goals: DueGoal[], nets: Ledger, openingBalance: Money): Claim[] {
  let ledger = withDoneGoals(nets, goals);
  let opening = openingBalance;
  return goals.map((goal) => {
    const { amount } = goal;
    const dueDay = dayNumber(goal.deadline);
    const claim = { goal, amount, dueDay, ledger, opening };
    if (goal.doneOn) return claim;
    if (dueDay <= nets.timeline.openingDay) opening -= amount;
    else ledger = ledger.with({ day: dueDay, amount: -amount });
    return claim;
  });
}

export function withDoneGoals(nets: Ledger, goals: DueGoal[]): Ledger {
  return goals.reduce(
    (ledger, { doneOn, amount }) =>
      doneOn ? ledger.with({ day: dayNumber(doneOn), amount: -amount }) : ledger,
    nets,
  );
}

export function projectionFor({ ledger, opening }: Claim, payment: Money): Projection {
  return new Projection(ledger, opening, payment);
}

/**
 * The smallest whole amount that meets every claim, or null if none does. `project` gives a claim's
 * projection with that amount, and `unit` is the projection of one unit of it alone.
 */
function leastThatMeets(
  claims: Claim[],
  unit: Projection,
  project: (claim: Claim, amount: Money) => Projection,
): Money | null {
  // The balance is linear in the amount, so one division gives what meets a claim on its due day.
  const hardestFirst = claims
    .map((claim) => {
      const missing = claim.amount - project(claim, 0).balanceOn(claim.dueDay);
      return {
        claim,
        estimate: missing > 0 ? Math.ceil(missing / unit.balanceOn(claim.dueDay)) : 0,
      };
    })
    .sort((a, b) => b.estimate - a.estimate || 0);

  let least = 0;
  for (const { claim, estimate } of hardestFirst) {
    const meets = (amount: Money): boolean => meetsTarget(project(claim, amount), claim);
    if (estimate === Infinity) {
      if (meets(0)) continue;
      return null;
    }
    if (estimate <= least && meets(least)) continue;
    let enough = Math.max(estimate, least + 1);
    for (let step = 1; !meets(enough); step *= 2) enough += step;
    // Less can do when the balance peaks before the due day, as it may under inflation.
    const isExact = Number.isSafeInteger(enough + least);
    least = isExact && meets(enough - 1) ? firstPassing(least, enough - 1, meets) : enough;
  }
  return least;
}

/** The smallest payment that meets every goal still ahead; null if there is none, or no payday in time. */
export function neededPayment(claims: Claim[]): Money | null {
  const ahead = claims.filter(
    ({ goal, dueDay, ledger }) => !goal.doneOn && dueDay > ledger.timeline.openingDay,
  );
  if (!ahead[0]) return null;
  const unit = new Projection(Ledger.of(ahead[0].ledger.timeline, []), 0, 1);
  return leastThatMeets(ahead, unit, projectionFor);
}

/** The smallest addition to the opening balance that meets every goal, overdue ones included. */
export function neededTopUp(claims: Claim[], payment: Money): Money {
  const open = claims.filter(({ goal }) => !goal.doneOn);
  if (!open[0]) return 0;
  const unit = new Projection(Ledger.of(open[0].ledger.timeline, []), 1, 0);
  const project = ({ ledger, opening }: Claim, extra: Money): Projection =>
    new Projection(ledger, opening + extra, payment);
  return leastThatMeets(open, unit, project) ?? 0;
}
