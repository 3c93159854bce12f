import ko from 'knockout';
import {
  examplePrices,
  scaledExamplePrices,
  withoutExample,
} from '../../domain/plan/example/example-edits';
import { EXAMPLE_HABIT, isExampleLeftOver } from '../../domain/plan/example/example-plan';
import { updateById } from '../../domain/plan/ids';
import type { Habit, Plan } from '../../domain/plan/plan';
import type { HabitParts } from './habit-list';

type Parts = HabitParts & Pick<Plan, 'currency'>;

/** The two ways in which the example gets out of a newcomer's way. */
export class ExampleOffers {
  /** Only someone who has just had the example's prices is asked about scaling them. */
  private readonly hadExamplePrices = ko.observable(false);

  constructor(
    private readonly plan: ko.Observable<Parts>,
    private readonly edit: (changes: Partial<HabitParts>, undoMessage?: string) => void,
  ) {
    this.notePrices();
    plan.subscribe(() => this.notePrices(), null, 'spectate');
  }

  offersRemoval(): boolean {
    return isExampleLeftOver(this.plan());
  }

  removeExample(): void {
    this.edit(withoutExample(this.plan()), 'Removed the example.');
  }

  /** Any mark makes the habit the person's own, so the question does not come back. */
  keepExample(): void {
    const habits = updateById<Habit>(this.plan().habits, EXAMPLE_HABIT.id, {
      attachment: 'normal',
    });
    this.edit({ habits });
  }

  offersScaling(): boolean {
    return this.hadExamplePrices() && !!scaledExamplePrices(this.plan());
  }

  scalePrices(): void {
    const prices = scaledExamplePrices(this.plan());
    if (prices) this.edit({ prices }, 'The other example prices now match your latte.');
  }

  keepPrices(): void {
    this.hadExamplePrices(false);
  }

  private notePrices(): void {
    if (this.hadExamplePrices.peek()) return;
    this.hadExamplePrices(
      examplePrices(this.plan.peek()).every(({ own, example }) => own === example),
    );
  }
}
