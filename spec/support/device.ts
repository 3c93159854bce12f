import { Formats } from '../../src/format/formats';
import { SharedHistories } from '../../src/storage/shared-histories';
import { Exchange } from '../../src/view-models/plans/exchange';
import { MergeViewModel } from '../../src/view-models/plans/merge-view-model';
import { PlansViewModel } from '../../src/view-models/plans/plans-view-model';

const formats = new Formats('en-US');
const copyOf = (value) => JSON.parse(JSON.stringify(value));

/** One person's browser, with a plan of their own or only the example. */
export class Device {
  isFull = false;

  constructor(plan) {
    this.plans = new PlansViewModel(
      plan ? [{ id: 'p', position: 1, plan }] : [],
      'p',
      () => '2027-01-04',
    );
    const write = (value) => !this.isFull && ((this.stored = value), true);
    this.exchange = new Exchange(
      this.plans,
      new SharedHistories({ read: () => this.stored, write }),
    );
    this.merging = new MergeViewModel(this.exchange, formats);
    this.plans.remarks.subscribe((remark) => (this.remark = remark));
  }

  plan = () => this.plans.openPlan();
  offer = () => this.merging.offer();
  news = () => this.offer().news.map(({ text }) => text);
  send = (as = 'link') => copyOf(this.exchange.send(as));

  edit(change) {
    this.plans.apply({ changes: change(this.plan()) });
    return this;
  }

  open(sent) {
    this.exchange.receive(copyOf(sent), '');
    return this;
  }

  /** Opens a link, and merges it if it is a copy. Returns the questions that were asked. */
  take(sent, answer = () => 'mine') {
    const asked = [];
    this.open(sent).merging.merge();
    for (let question; (question = this.offer()?.question);) {
      asked.push([question.subject, question.mine, question.theirs]);
      this.merging.answer(answer(question));
    }
    return asked;
  }
}
