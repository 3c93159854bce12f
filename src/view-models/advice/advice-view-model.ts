import say from '#messages/ways';
import ko from 'knockout';
import type { Advice, Way } from '../../domain/advice/advice';
import { livedScenario } from '../../domain/advice/input';
import type { AdviceInput } from '../../domain/advice/input';
import { scenarioOf, withWay } from '../../domain/advice/take-up';
import { withFollowed } from '../../domain/plan/example/example-edits';
import { updateById } from '../../domain/plan/ids';
import type { Habit, Plan, Scenario } from '../../domain/plan/plan';
import { same } from '../../domain/same';
import type { Formats } from '../../format/formats';
import { wayName } from '../../text/way-names';
import { freeName } from '../../text/words';
import { derived, keyedRows, sameEntries } from '../common/derived';
import { PanelModel, WHOLE_PLAN } from '../common/panel-model';
import { whyNoWays, wordedWays } from './worded-way';
import type { WordedStep, WordedWay } from './worded-way';

export interface SuggestionCard {
  words(): WordedWay;
  /** Makes it the person's own way. */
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

/** The plan's scenario that is this way already. The followed one counts before any copy. */
function twinOf(
  { changes, oneOffCost }: Way,
  { scenarios, following }: Plan,
): Scenario | undefined {
  const twins = scenarios.filter((it) => it.oneOffCost === oneOffCost && same(it.changes, changes));
  return twins.find(({ id }) => id === following) ?? twins[0];
}

/** Shows advice and acts on it. Working it out is left to whoever sets `answer`. */
export class AdviceViewModel extends PanelModel<keyof Plan> {
  readonly question = derived(() => questionOf(this.state()), same);
  /** Advice, with the plan that it was worked out for. */
  readonly answer = ko.observable<{ advice: Advice; plan: Plan } | null>(null);
  readonly failure = ko.observable('');
  /** An input. While it is set, the cards stay as they are. */
  readonly isPaused = ko.observable(false);
  /** Tells of a suggestion that has just become a scenario. */
  readonly added = new ko.subscribable<{ id: string; place: number }>();
  readonly isStale = derived(() => {
    const answer = this.answer();
    return !answer || !same(questionOf(answer.plan), this.question());
  });

  private readonly worded = ko.pureComputed(() => {
    const answer = this.answer();
    if (!answer) return [];
    const { advice, plan } = answer;
    // An earlier suggestion that was taken up may have the same name, but other steps.
    return wordedWays(advice, plan, { money: this.money(), date: this.formats.date }).map(
      (words) =>
        twinOf(words.way, plan) ? words : { ...words, name: freeName(words.name, plan.scenarios) },
    );
  });
  private lastShown: WordedWay[] = [];
  /** A suggestion that is one of the person's ways already has that way's card. */
  readonly shown = derived(() => {
    if (!this.isPaused())
      this.lastShown = this.worded().filter(({ way }) => !twinOf(way, this.state()));
    return this.lastShown;
  }, sameEntries);
  readonly shownCards = keyedRows(
    this.shown,
    ({ place }) => place,
    (words) => this.card(words),
  );
  /** Every suggestion that is on time. */
  readonly cards = keyedRows(
    () => this.worded().filter(({ isEnough }) => isEnough),
    ({ place }) => place,
    (words) => this.card(words),
  );

  constructor(plan: Plan, formats: Formats) {
    super(WHOLE_PLAN, plan, formats);
  }

  note(): string {
    const answer = this.answer();
    if (this.failure()) return say.adviceFailed({ reason: this.failure() });
    return answer ? whyNoWays(answer.advice, answer.plan) : '';
  }

  leaveAlone({ habitId, subject }: WordedStep): void {
    const habits = updateById<Habit>(this.state().habits, habitId, { attachment: 'keep' });
    this.edit({ habits }, say.leftAlone({ name: subject }));
  }

  private card(words: () => WordedWay): SuggestionCard {
    return { words, add: () => this.add(words()), follow: () => this.follow(words()) };
  }

  private newScenario({ way, name }: WordedWay): Scenario | undefined {
    const { scenarios } = this.state();
    if (!this.hasRoom(scenarios, 'scenarios')) return undefined;
    return { ...scenarioOf(way, freeName(name, scenarios)), isAsSuggested: true };
  }

  private add(words: WordedWay): void {
    const scenario = !this.isStale() && this.newScenario(words);
    if (!scenario) return;
    this.edit(withWay(this.state(), words.way, scenario), undefined, { gesture: {} });
    this.added.notifySubscribers({ id: scenario.id, place: words.place });
  }

  private follow(words: WordedWay): void {
    if (this.isStale()) return;
    const twin = twinOf(words.way, this.state());
    const scenario = twin ?? this.newScenario(words);
    if (!scenario) return;
    const { prices, scenarios } = twin ? this.state() : withWay(this.state(), words.way, scenario);
    this.edit(
      { prices, ...withFollowed(scenarios, scenario.id) },
      say.nowFollowing({ name: wayName(this.state(), scenario) }),
    );
  }
}
