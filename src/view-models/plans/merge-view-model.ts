import say from '#messages/sharing';
import ko from 'knockout';
import { same } from '../../domain/same';
import type { Side } from '../../domain/sharing/merge-asking';
import { mergeCopy } from '../../domain/sharing/merge-copy';
import type { Formats } from '../../format/formats';
import { newsInWords, questionInWords } from '../../text/sharing/news';
import type { News, QuestionWords } from '../../text/sharing/news';
import { nameOf } from '../../text/words';
import { derived } from '../common/derived';
import type { Exchange, SavedCopy } from './exchange';

export interface MergeOffer {
  title: string;
  news: News[];
  note: string;
  /** Empty while the two cannot be merged. */
  button: string;
  question?: QuestionWords & { progress: string };
}

/** While the open plan is a copy that came back: what it brings, and merging it into the original. */
export class MergeViewModel {
  /** Null until the person has asked to merge. */
  private readonly answers = ko.observable<Side[] | null>(null);
  private readonly isWaiting = derived(
    () => !!this.exchange.copy(this.exchange.plans.openId())?.history.isWaiting,
  );
  private readonly pair = ko.pureComputed((): [SavedCopy, SavedCopy] | undefined => {
    if (!this.isWaiting()) return undefined;
    const { plans, openId } = this.exchange.plans;
    plans();
    const copy = this.exchange.copy(openId());
    const original = this.exchange.copies().find(({ history }) => history.id === copy?.history.id);
    return copy && original && original.id !== copy.id ? [original, copy] : undefined;
  });

  constructor(
    private readonly exchange: Exchange,
    private readonly formats: Formats,
  ) {
    // An answer is about the values that were shown with its question.
    for (const source of [exchange.plans.plans, exchange.plans.openId] as ko.Subscribable[]) {
      source.subscribe(() => this.answers(null), null, 'spectate');
    }
  }

  offer(): MergeOffer | undefined {
    const [pair, answers] = [this.pair(), this.answers()];
    if (!pair) return undefined;
    const [original, copy] = pair;
    const name = nameOf(original.plan.goal);
    const { plan, questions, knowsCommonState } = mergeCopy(original, copy, answers ?? []);
    const [title, count] = [say.cameBack({ name }), questions.length];
    const path = answers && questions[answers.length];
    if (path) {
      const question = {
        ...questionInWords(path, original.plan, copy.plan, this.formats),
        progress: say.progress({ at: answers.length + 1, count }),
      };
      return { title, news: [], note: '', button: '', question };
    }
    if (!plan && (answers || !count)) return { title, news: [], note: say.pastLimit(), button: '' };
    const news = plan ? newsInWords(original.plan, plan, this.formats) : [];
    if (!count && !news.length) {
      return { title, news, note: say.nothingNew({ name }), button: say.removeCopy() };
    }
    const note = count ? (knowsCommonState ? say.bothChanged : say.noCommonState)({ count }) : '';
    return { title, news, note, button: say.merge({ name }) };
  }

  merge(): void {
    this.goOn([]);
  }

  answer(side: Side): void {
    this.goOn([...(this.answers() ?? []), side]);
  }

  back(): void {
    const answers = this.answers();
    this.answers(answers?.length ? answers.slice(0, -1) : null);
  }

  keepApart(): void {
    const [, copy] = this.pair() ?? [];
    if (!copy) return;
    this.exchange.keep(copy.id, { ...copy.history, isWaiting: false });
    this.exchange.plans.remarks.notifySubscribers({
      text: say.keptApart(),
      undo: () => {
        const { history } = this.exchange.copy(copy.id) ?? copy;
        this.exchange.keep(copy.id, { ...history, isWaiting: true });
        return undefined;
      },
    });
  }

  private goOn(answers: Side[]): void {
    const pair = this.pair();
    if (!pair) return;
    const [original, copy] = pair;
    const { plan, history, questions } = mergeCopy(original, copy, answers);
    if (!plan || answers.length < questions.length) return void this.answers(answers);
    const { exchange } = this;
    const name = nameOf(plan.goal);
    const text = same(plan, original.plan) ? say.removedCopy({ name }) : say.merged({ name });
    exchange.plans.absorb(copy.id, original.id, plan, text, () => {
      // Once the merged plan has been sent, others know of the merge, and taking it back is an edit.
      const isUnsent = same(exchange.copy(original.id)?.history.seen, history.seen);
      if (isUnsent) exchange.keep(original.id, original.history);
    });
    exchange.keep(original.id, history);
  }
}
