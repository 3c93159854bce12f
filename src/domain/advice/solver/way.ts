import { compareDates, dateOfDay } from '../../calendar';
import type { Changes } from '../../plan/plan';
import { changeOf } from '../../plan/scenario-lines';
import type { Step, Way } from '../advice';
import { isDated } from '../moves/options';
import type { Option } from '../moves/options';
import { newItemsOf } from './situation';
import type { Situation } from './situation';

/** Cancellations come first, as they are done at once. New routines follow, and renewals come last. */
function stageOf({ renewal, kind }: Step): number {
  return renewal ? 2 : kind === 'subscription' ? 0 : 1;
}

function usesItem(changes: Changes, habitId: string, itemId: string): boolean {
  return !!changeOf(changes, habitId)?.some(({ item }) => item === itemId);
}

/** The scenario that some options make, with its steps in the order to do them. */
export function wayOf(situation: Situation, chosen: Option[]): Way {
  let units = 0;
  const steps = [...chosen]
    .sort((a, b) => b.saving - a.saving)
    .map((option): Step => {
      const { habit, kind, move, from, changed, standIn } = option;
      const renewal = isDated(option) ? situation.firstRenewal(option) : undefined;
      // Rounding the running total, and not each step, makes the steps add up.
      const before = situation.savingsPerMonth(units);
      if (!isDated(option)) units += option.saving;
      return {
        habitId: habit.id,
        kind,
        move,
        from,
        changed,
        addsDays: move === 'swap' && usesItem(situation.base.changes, habit.id, changed.item),
        savingsPerMonth: situation.savingsPerMonth(units) - before,
        ...(standIn && { standIn }),
        ...(renewal && { renewal: { date: dateOfDay(renewal.day), amount: renewal.amount } }),
      };
    })
    .sort(
      (a, b) =>
        stageOf(a) - stageOf(b) || compareDates(a.renewal?.date ?? '', b.renewal?.date ?? ''),
    );

  return {
    steps,
    changes: situation.changesWith(chosen),
    newItems: newItemsOf(chosen),
    oneOffCost: situation.base.oneOffCost,
    savingsPerMonth: situation.savingsPerMonth(units),
  };
}
