import ko from 'knockout';
import type { Approach, Suggestion } from '../../domain/advice/advice';
import type { ForecastInput } from '../../domain/forecast/forecast';
import { newId, updateById } from '../../domain/plan/ids';
import { MOST } from '../../domain/plan/limits';
import type { Attachment, Habit } from '../../domain/plan/plan';
import { same } from '../../domain/same';
import type { WordedAdvice } from '../../text/advice-in-words';
import { linesInWords } from '../../text/line-words';
import { freeName } from '../../text/words';
import { fixedChoice } from '../common/choice';
import { byId, derived, keyedRows } from '../common/derived';
import type { Formats } from '../../text/formats';
import { PanelModel } from '../common/panel-model';
import type { Slice } from '../common/panel-model';
import { adviceSummary, waysOut } from './advice-words';

type Keys = 'goal' | 'monthLength' | 'prices' | 'habits' | 'scenarios';

export interface SuggestionCard {
  title: string;
  merits: string;
  steps: { sentence: string; saves: string }[];
  outcome: string;
  isTried(): boolean;
  add(): void;
}

const TITLES: Record<Approach, string> = {
  'least-change': 'Least change',
  'keep-routine': 'Same routine',
  'keep-favourites': 'Cut back',
};

const MERITS: Partial<Record<Approach, string>> = {
  'keep-routine': 'Nothing is skipped.',
  'keep-favourites': 'Only fewer, with no substitutes.',
};

const ATTACHMENTS: Record<Attachment, string> = {
  easy: 'Easy to change',
  normal: 'Normal',
  love: 'Love it',
  keep: 'Keep',
};

/** Asks a question and shows the answer. Working it out is left to whoever hears the question. */
export class AdviceViewModel extends PanelModel<Keys> {
  readonly question = derived((): ForecastInput => {
    const { goal, monthLength, prices, habits } = this.state();
    return { goal: { ...goal, name: '' }, monthLength, prices, habits };
  }, same);
  readonly answer = ko.observable<(WordedAdvice & { question: ForecastInput }) | null>(null);
  readonly failure = ko.observable('');
  /** Tells the id of a scenario that was just added. */
  readonly added = new ko.subscribable<string>();
  readonly isStale = derived(() => !same(this.answer()?.question, this.question()));

  readonly cards = ko.pureComputed((): SuggestionCard[] => {
    const answer = this.answer();
    if (answer?.advice.kind !== 'suggestions') return [];
    return answer.advice.suggestions.map((suggestion, index) =>
      this.card(suggestion, answer.sentences[index] ?? []),
    );
  });

  readonly marks = keyedRows(this.part('habits'), byId, (habit) => ({
    habit: () => linesInWords(this.state().prices, [habit()]),
    attachment: fixedChoice(
      ATTACHMENTS,
      () => habit().attachment ?? 'normal',
      (attachment) =>
        this.edit({ habits: updateById<Habit>(this.state().habits, habit().id, { attachment }) }),
    ),
  }));

  constructor(plan: Slice<Keys>, formats: Formats) {
    super(['goal', 'monthLength', 'prices', 'habits', 'scenarios'], plan, formats);
  }

  summary(): string {
    const answer = this.answer();
    if (this.failure()) return `Advice could not be worked out: ${this.failure()}.`;
    if (!answer) return 'Working it out…';
    return adviceSummary(answer.advice, answer.question.habits, this.money(), this.formats.date);
  }

  waysOut(): string[] {
    const advice = this.answer()?.advice;
    return advice?.kind === 'impossible' ? waysOut(advice, this.money(), this.formats.date) : [];
  }

  private card(suggestion: Suggestion, sentences: string[]): SuggestionCard {
    const { approaches, steps, savingsPerMonth, goalDate } = suggestion;
    const { exact } = this.money();
    const title = TITLES[approaches[0] as Approach];
    return {
      title,
      merits: approaches.flatMap((approach) => MERITS[approach] ?? []).join(' '),
      steps: steps.map((step, index) => ({
        sentence: sentences[index] ?? '',
        saves: `Saves ${exact(step.savingsPerMonth)} a month.`,
      })),
      outcome: `${exact(savingsPerMonth)} a month in all. You get there on ${this.formats.date(goalDate)}.`,
      isTried: () =>
        this.state().scenarios.some(({ changes }) => same(changes, suggestion.changes)),
      add: () => this.add(suggestion, title),
    };
  }

  private add(suggestion: Suggestion, title: string): void {
    const { scenarios } = this.state();
    const advice = this.answer()?.advice;
    const isCurrent =
      !this.isStale() && advice?.kind === 'suggestions' && advice.suggestions.includes(suggestion);
    if (!isCurrent || !this.hasRoom(scenarios, MOST.scenarios, 'scenarios')) return;
    const scenario = {
      id: newId(),
      name: freeName(title, scenarios),
      oneOffCost: 0,
      changes: suggestion.changes,
    };
    this.edit(
      { scenarios: [...scenarios, scenario] },
      `Added “${scenario.name}” to the comparison.`,
    );
    this.added.notifySubscribers(scenario.id);
  }
}
