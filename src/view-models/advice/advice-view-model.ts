import ko from 'knockout';
import type { Way } from '../../domain/advice/advice';
import { livedScenario } from '../../domain/advice/input';
import type { AdviceInput } from '../../domain/advice/input';
import type { FullAdvice } from '../../domain/advice/other-ways';
import { scenarioOf, withWay } from '../../domain/advice/take-up';
import type { IsoDate } from '../../domain/calendar';
import { withFollowed } from '../../domain/plan/example/example-edits';
import { updateById } from '../../domain/plan/ids';
import type {
  Attachment,
  Habit,
  Item,
  Money,
  Plan,
  Prices,
  Scenario,
} from '../../domain/plan/plan';
import { withItems } from '../../domain/plan/price-list';
import { same } from '../../domain/same';
import type { Wording } from '../../text/advice-sentences';
import type { Formats } from '../../format/formats';
import { linesInWords } from '../../text/line-words';
import { freeName, nameOf } from '../../text/words';
import { fixedChoice } from '../common/choice';
import { byId, byIndex, derived, keyedRows } from '../common/derived';
import { PanelModel, WHOLE_PLAN } from '../common/panel-model';
import { adviceSummary, outcomeOf, titleOf } from './advice-words';
import { leversOf } from './lever-words';
import type { Lever } from './lever-words';
import { StepRow, wordedStep } from './step-row';
import type { WordedStep } from './step-row';

const ATTACHMENTS: Record<Attachment, string> = {
  easy: 'Easy to change',
  normal: 'Normal',
  love: 'Love it',
  keep: 'Keep',
};

/** Advice, with the plan that it was worked out for. */
type Answer = FullAdvice & { plan: Plan };

interface WordedWay {
  way: Way;
  title: string;
  steps: WordedStep[];
  outcome: string;
}

export interface SuggestionCard {
  words(): WordedWay;
  steps: ko.PureComputed<StepRow[]>;
  /** Says so if the plan has these changes already. */
  status(): string;
  add(): void;
  follow(): void;
}

/** The parts of a plan that decide the suggestions. Adding a scenario leaves them as they are. */
function questionOf(plan: Plan): AdviceInput {
  const { goal, moreGoals, events, paydays, monthLength, prices, habits, checkIns } = plan;
  const lived = livedScenario(plan);
  const history = lived && { scenarios: [lived], followedFrom: plan.followedFrom };
  return {
    goal: { ...goal, name: '' },
    moreGoals,
    events,
    paydays,
    monthLength,
    prices,
    habits,
    checkIns,
    ...history,
  };
}

/** Shows advice and acts on it. Working it out is left to whoever sets `answer`. */
export class AdviceViewModel extends PanelModel<keyof Plan> {
  readonly question = derived(() => questionOf(this.state()), same);
  readonly answer = ko.observable<Answer | null>(null);
  readonly failure = ko.observable('');
  /** Tells the id of a scenario that was just added to be compared. */
  readonly added = new ko.subscribable<string>();
  /** The levers speak of the scenarios too, so any edit at all puts them out of date. */
  readonly isBusy = derived(() => this.answer()?.plan !== this.state());
  readonly isStale = derived(() => {
    const answer = this.answer();
    return !answer || !same(questionOf(answer.plan), this.question());
  });

  readonly cards = keyedRows(
    () => this.wordedSuggestions(),
    byIndex,
    (words): SuggestionCard => ({
      words,
      steps: keyedRows(
        () => words().steps,
        ({ key }) => key,
        (step) => new StepRow(step, this),
      ),
      status: () => this.statusOf(words().way),
      add: () => this.add(words()),
      follow: () => this.follow(words()),
    }),
  );

  readonly levers = keyedRows(
    () => {
      const answer = this.answer();
      return answer ? leversOf(answer, answer.plan, this.wording(answer)) : [];
    },
    byId,
    (lever) => ({ lever, pull: () => this.pull(lever()) }),
  );

  /** How far the sensible changes go, when that is not far enough. */
  readonly furthestSteps = ko.pureComputed((): WordedStep[] => {
    const answer = this.answer();
    if (answer?.advice.kind !== 'impossible') return [];
    const { furthest } = answer.advice;
    return furthest.steps.map((step) => wordedStep(step, this.wording(answer, furthest)));
  });
  readonly furthestRows = keyedRows(
    this.furthestSteps,
    ({ key }) => key,
    (step) => new StepRow(step, this),
  );

  readonly marks = keyedRows(this.part('habits'), byId, (habit) => ({
    habit: () => linesInWords(this.state().prices, [habit()]),
    attachment: fixedChoice(
      ATTACHMENTS,
      () => habit().attachment ?? 'normal',
      (attachment) => this.mark(habit().id, attachment),
    ),
  }));

  constructor(
    plan: Plan,
    formats: Formats,
    readonly today: () => IsoDate,
  ) {
    super(WHOLE_PLAN, plan, formats);
  }

  summary(): string {
    const answer = this.answer();
    if (this.failure()) return `Advice could not be worked out: ${this.failure()}.`;
    return answer
      ? adviceSummary(answer.advice, answer.plan, this.wording(answer))
      : 'Working it out…';
  }

  /** Shows that something is being left alone, and so where to take that back. */
  marksHint(): string {
    const kept = this.state().habits.filter(({ attachment }) => attachment === 'keep').length;
    return kept ? `${kept} kept` : '';
  }

  prices(): Prices {
    return this.state().prices;
  }

  keep(habitId: string, name: string): void {
    this.mark(habitId, 'keep', `Advice will leave ${name} alone.`);
  }

  /** The person's own price goes into the price list, where it is saved and found by later advice. */
  setEstimate(item: Item, price: Money): void {
    const others = this.prices().items.filter(({ id }) => id !== item.id);
    if (!this.hasRoom(others, 'items')) return;
    const prices = withItems(this.prices(), [item]);
    const sizes = item.sizes.map((size, index) => (index ? size : { ...size, price }));
    this.edit({ prices: { ...prices, items: updateById<Item>(prices.items, item.id, { sizes }) } });
  }

  private wording({ plan }: Answer, way?: Way): Wording {
    const prices = withItems(plan.prices, way?.newItems ?? []);
    return { prices, habits: plan.habits, money: this.money(), date: this.formats.date };
  }

  private wordedSuggestions(): WordedWay[] {
    const answer = this.answer();
    if (answer?.advice.kind !== 'suggestions') return [];
    const { suggestions } = answer.advice;
    return suggestions.map((way) => {
      const wording = this.wording(answer, way);
      return {
        way,
        title: titleOf(way, suggestions[0] ?? way, wording),
        steps: way.steps.map((step) => wordedStep(step, wording)),
        outcome: outcomeOf(way, answer.plan, wording),
      };
    });
  }

  private mark(habitId: string, attachment: Attachment, undoMessage?: string): void {
    this.edit(
      { habits: updateById<Habit>(this.state().habits, habitId, { attachment }) },
      undoMessage,
    );
  }

  /** The plan's scenario that is this way already. The followed one counts before any copy. */
  private twinOf({ changes, oneOffCost }: Way): Scenario | undefined {
    const { scenarios, following } = this.state();
    const twins = scenarios.filter(
      (it) => it.oneOffCost === oneOffCost && same(it.changes, changes),
    );
    return twins.find(({ id }) => id === following) ?? twins[0];
  }

  private statusOf(way: Way): string {
    const twin = this.twinOf(way);
    if (!twin) return '';
    return twin.id === this.state().following
      ? 'You are following this'
      : 'Already in your comparison';
  }

  private newScenario({ way, title }: WordedWay): Scenario | undefined {
    const { scenarios } = this.state();
    const hasRoom = this.hasRoom(scenarios, 'scenarios');
    return hasRoom ? scenarioOf(way, freeName(title, scenarios)) : undefined;
  }

  private add(words: WordedWay): void {
    const scenario = !this.isStale() && this.newScenario(words);
    if (!scenario) return;
    this.edit(
      withWay(this.state(), words.way, scenario),
      `Added “${scenario.name}” to the comparison.`,
    );
    this.added.notifySubscribers(scenario.id);
  }

  private follow(words: WordedWay): void {
    if (this.isStale()) return;
    const twin = this.twinOf(words.way);
    const scenario = twin ?? this.newScenario(words);
    if (!scenario) return;
    const { prices, scenarios } = twin ? this.state() : withWay(this.state(), words.way, scenario);
    this.edit(
      { prices, ...withFollowed(scenarios, scenario.id) },
      `You are following “${nameOf(scenario)}”.`,
    );
  }

  private pull({ action }: Lever): void {
    if (!action || this.isBusy()) return;
    const { changes, done } = action;
    if (changes.scenarios && !this.hasRoom(this.state().scenarios, 'scenarios')) return;
    this.edit(changes, done);
  }
}
