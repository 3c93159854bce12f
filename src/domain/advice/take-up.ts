import { newId } from '../plan/ids';
import type { Plan, Scenario } from '../plan/plan';
import { withItems } from '../plan/price-list';
import type { Way } from './advice';

export function scenarioOf({ changes, oneOffCost }: Way, name: string): Scenario {
  return { id: newId(), name, oneOffCost, changes };
}

/** Adds a way's scenario to a plan, and its stand-ins to the price list. */
export function withWay(
  plan: Plan,
  way: Way,
  scenario: Scenario,
): Pick<Plan, 'prices' | 'scenarios'> {
  return { prices: withItems(plan.prices, way.newItems), scenarios: [...plan.scenarios, scenario] };
}
