import type { IsoDate } from '../calendar';
import { LAST_DATE } from '../plan/limits';
import type { CheckIn, Money, Plan, Scenario } from '../plan/plan';

/** What a plan knows of how it has really gone. */
export type History = Pick<Plan, 'goal' | 'checkIns' | 'following' | 'followedFrom'>;

/** The day on which a projection opens, and the balance at that day's close. */
export type Opening = CheckIn;

/** Moving the start leaves earlier check-ins in the plan, where they count for nothing. */
export function latestCheckIn(
  { goal, checkIns }: Pick<Plan, 'goal' | 'checkIns'>,
  onOrBefore: IsoDate = LAST_DATE,
): CheckIn | undefined {
  let latest: CheckIn | undefined;
  for (const checkIn of checkIns) {
    if (checkIn.date >= (latest?.date ?? goal.start) && checkIn.date <= onOrBefore)
      latest = checkIn;
  }
  return latest;
}

/** Whether the latest check-in's balance already has a scenario's one-off cost taken out. */
export function isOneOffPaid(plan: History, { id }: Pick<Scenario, 'id'>): boolean {
  const { following, followedFrom } = plan;
  const latest = latestCheckIn(plan);
  if (!latest || id !== following) return false;
  return !followedFrom || followedFrom.oneOffPaid || latest.date > followedFrom.date;
}

export function openingAtStart({ goal }: Pick<Plan, 'goal'>, oneOffCost: Money): Opening {
  return { date: goal.start, balance: goal.alreadySaved - oneOffCost };
}

/** The latest check-in, or else the start, less a one-off cost that is still to pay. */
export function openingNow(plan: History, scenario: Scenario): Opening {
  const latest = latestCheckIn(plan);
  if (!latest) return openingAtStart(plan, scenario.oneOffCost);
  const unpaid = isOneOffPaid(plan, scenario) ? 0 : scenario.oneOffCost;
  return { date: latest.date, balance: latest.balance - unpaid };
}
