import type { IsoDate } from '../domain/calendar';
import type { ForecastInput } from '../domain/forecast/forecast';
import { whatFallsOn } from '../domain/forecast/steps';
import type { Money, Plan } from '../domain/plan/plan';
import type { MoneyFormat } from '../format/money-format';
import { listed, nameOf } from './words';

export function aheadInWords(aheadBy: Money, money: MoneyFormat): string {
  const gap = `${money.short(Math.abs(aheadBy))} ${aheadBy > 0 ? 'ahead of' : 'behind'}`;
  return `${aheadBy ? gap : 'right on'} the plan`;
}

/** A check-in holds everything up to and on its day, so the form says what falls on that day. */
export function includeNote(
  plan: ForecastInput & Pick<Plan, 'scenarios' | 'following'>,
  day: IsoDate,
  money: MoneyFormat,
  when: 'today' | 'that day',
): string {
  const followed = plan.scenarios.find(({ id }) => id === plan.following);
  const { transfer, steps } = whatFallsOn(plan, followed, day);
  const things = [
    ...(transfer ? [`the ${money.short(transfer)} transfer`] : []),
    ...steps
      .filter(({ source }) => source !== 'goal')
      .map((step) => `${nameOf(step)} (${money.short(step.amount)})`),
  ];
  const goals = steps.filter(({ source }) => source === 'goal').map(nameOf);
  return [
    things.length && `Include ${listed(things)}, due ${when}.`,
    goals.length && `${listed(goals)} falls due ${when}: count its money until it is marked done.`,
  ]
    .filter(Boolean)
    .join(' ');
}
