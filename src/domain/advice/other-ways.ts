import { dateOfDay, dayNumber } from '../calendar';
import type { IsoDate } from '../calendar';
import { isOnTime } from '../forecast/arrival';
import { CURRENT_HABITS, forecastFromNow } from '../forecast/forecast';
import { headlineOf } from '../forecast/headline';
import type { Money, Plan } from '../plan/plan';
import { settleEdit } from '../plan/settle';
import type { Advice, Way } from './advice';
import { extraDeposit, laterDeadline } from './levers';
import type { ExtraDeposit, LaterDeadline } from './levers';
import { scenarioOf, withWay } from './take-up';

/** What a lever was worked out for: a scenario of the plan, a way of advice's own, or neither. */
export interface Basis {
  scenarioName?: string;
  way?: Way;
}

export interface OtherWays {
  /** With a way, its changes add that as the plan's last scenario, which has no name yet. */
  later: (LaterDeadline & Basis) | null;
  extra: (ExtraDeposit & Basis) | null;
  /** The single amount that is enough, given only when no regular deposit can be. */
  topUp: Money | null;
}

export type FullAdvice = OtherWays & { advice: Advice };

/** Someone who follows a scenario goes on to follow the new one, which the deadline is moved for. */
function laterWith(plan: Plan, way: Way, notBefore: IsoDate): OtherWays['later'] {
  const scenario = scenarioOf(way, '');
  const added = {
    ...withWay(plan, way, scenario),
    following: plan.following === null ? null : scenario.id,
  };
  const lever = laterDeadline(settleEdit(plan, { ...plan, ...added }), scenario, notBefore);
  return lever && { ...lever, way, changes: { ...added, ...lever.changes } };
}

/**
 * The two levers beside a change of habits. They speak of the verdict's scenario while
 * that is late. Otherwise the deadline is for a gentler change, and the deposit for no change at all.
 */
export function otherWays(plan: Plan, advice: Advice, today: IsoDate): OtherWays {
  const headline = headlineOf(plan);
  const isFollowed = plan.scenarios.some(({ id }) => id === plan.following);
  const changesSomething = isFollowed || Object.keys(headline.scenario.changes).length > 0;
  const late = changesSomething && !isOnTime(headline.worstStatus) ? headline : undefined;
  if (isFollowed ? !late : advice.kind === 'not-needed')
    return { later: null, extra: null, topUp: null };

  const tomorrow = dateOfDay(dayNumber(today) + 1);
  const basis = late ? { scenarioName: late.scenario.name } : {};
  const scenario = late?.scenario ?? CURRENT_HABITS;
  const way =
    advice.kind === 'suggestions'
      ? advice.slower
      : advice.kind === 'impossible'
        ? advice.furthest
        : null;
  const asItIs = laterDeadline(plan, scenario, tomorrow);
  const withNewWay = !(late && asItIs) && way?.steps.length ? laterWith(plan, way, tomorrow) : null;
  const extra = extraDeposit(plan, scenario);
  return {
    later: withNewWay ?? (asItIs && { ...asItIs, ...basis }),
    extra: extra && { ...extra, ...basis },
    topUp: extra ? null : forecastFromNow(plan, scenario).topUp(),
  };
}
