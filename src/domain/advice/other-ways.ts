import { dateOfDay, dayNumber } from '../calendar';
import type { IsoDate } from '../calendar';
import { isOnTime } from '../forecast/arrival';
import { CURRENT_HABITS, forecastFromNow } from '../forecast/forecast';
import { headlineOf } from '../forecast/headline';
import type { Money, Plan } from '../plan/plan';
import { settleEdit } from '../living/settle-edit';
import type { Advice, Way } from './advice';
import { extraDeposit, laterDeadline } from './levers';
import type { ExtraDeposit, LaterDeadline } from './levers';
import { scenarioOf, withWay } from './take-up';

/**
 * What a later deadline or a larger deposit assumes that the person does: one of their scenarios,
 * a change that advice proposes, or, with neither, their habits as they are.
 */
export interface Basis {
  scenarioName?: string;
  way?: Way;
}

export interface OtherWays {
  /** If it assumes a proposed way, its changes also add that way as the last scenario, with no name. */
  later: (LaterDeadline & Basis) | null;
  extra: (ExtraDeposit & Basis) | null;
  /** The single amount that is enough, given only when no regular deposit can be. */
  topUp: Money | null;
}

export type FullAdvice = OtherWays & { advice: Advice };

/**
 * The deadline that a proposed way would meet. If a scenario is being followed, the new one takes
 * its place, because the moved deadline suits only the new one.
 */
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
 * Two remedies other than changing more habits: a later deadline, and a larger deposit. While the
 * verdict's scenario is late, both are worked out for that scenario. Otherwise the deadline is for
 * a smaller change than advice suggests, and the deposit is for habits as they are.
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
