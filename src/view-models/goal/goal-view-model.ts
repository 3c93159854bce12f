import say from '#messages/goal';
import ko from 'knockout';
import type { IsoDate } from '../../domain/calendar';
import { latestCheckIn } from '../../domain/forecast/check-ins';
import { targetPerMonth } from '../../domain/forecast/forecast';
import type { Timing } from '../../domain/forecast/forecast';
import { depositFor, transferOf } from '../../domain/forecast/paydays';
import { hasUntouchedGoal } from '../../domain/plan/example/example-goal';
import { inDateOrder, withGoalReopened } from '../../domain/plan/goal-edits';
import { MAIN_GOAL, deadlineOf, strandedGoal } from '../../domain/plan/goals';
import type { GoalId } from '../../domain/plan/goals';
import { RANGES } from '../../domain/plan/limits';
import type { Goal, Money } from '../../domain/plan/plan';
import { paydaysInWords } from '../../text/line-words';
import { listed, nameOf } from '../../text/words';
import { fixedChoice } from '../common/choice';
import { dateCodec, percentCodec, refusing } from '../common/codecs';
import type { Codec } from '../common/codecs';
import type { Formats } from '../../format/formats';
import { PanelModel } from '../common/panel-model';
import type { Slice } from '../common/panel-model';
import { PaydaysEditor } from '../common/paydays-editor';
import { DatedList, entryName } from './dated-list';
import { LeadingGoal } from './leading-goal';

const KEYS = ['goal', 'monthLength', 'moreGoals', 'events', 'paydays', 'checkIns'] as const;
type Keys = (typeof KEYS)[number];

const MOST_NAMED = 2;

export class GoalViewModel extends PanelModel<Keys> {
  private readonly goal = this.part('goal');

  readonly leading: LeadingGoal = new LeadingGoal(this);
  readonly name = this.leading.name;
  readonly amount = this.leading.amount;
  readonly months = this.leading.months;
  readonly deadlineDate = this.leading.deadlineDate;
  readonly start = this.field(
    () =>
      refusing(dateCodec(this.formats.date), (start) =>
        this.strandedBy({ goal: { ...this.goal(), start } }),
      ),
    ...this.access('start'),
  );
  readonly alreadySaved = this.moneyField(RANGES.amount, ...this.access('alreadySaved'));
  readonly otherDeposit = this.moneyField(RANGES.amount, ...this.access('otherDepositPerMonth'));
  readonly depositPerPayday = this.moneyField(
    RANGES.price,
    () => this.ownDeposit(),
    (transfer) => {
      const { paydays, monthLength, goal } = this.state();
      const otherDepositPerMonth = paydays ? depositFor(transfer, paydays, monthLength) : transfer;
      this.edit({ goal: { ...goal, otherDepositPerMonth } });
    },
  );
  readonly apy = this.field(() => this.percent(), ...this.access('apyPercent'));
  readonly inflation = this.field(() => this.percent(), ...this.access('inflationPercent'));
  readonly monthLength = fixedChoice(
    { calendar: say.calendarMonths(), 'four-weeks': say.fourWeeks() },
    () => this.state().monthLength,
    (monthLength) => {
      const problem = this.strandedBy({ monthLength });
      if (problem) this.remarks.notifySubscribers(problem);
      else this.edit({ monthLength });
    },
  );
  readonly paydays = new PaydaysEditor(this, this.state, (paydays) => this.edit({ paydays }));

  readonly events = new DatedList(this, {
    addLabel: say.addAmount,
    limit: 'events',
    isSigned: true,
    dateCodec: () => refusing(dateCodec(this.formats.date), (date) => this.tooEarly(date)),
    noteOn: ({ date }) => this.tooEarly(date),
    hintOn: ({ date }) => this.heldAlready(date),
    entries: () => this.state().events ?? [],
    set: (events, undoMessage) => this.edit({ events }, undoMessage),
  });
  readonly moreGoals = new DatedList(this, {
    addLabel: say.addGoal,
    limit: 'moreGoals',
    isSigned: false,
    dateCodec: () => this.leading.deadlineCodec(),
    noteOn: () => '',
    entries: () =>
      (this.state().moreGoals ?? []).map(({ deadline, ...goal }) => ({ ...goal, date: deadline })),
    set: (entries, undoMessage) => {
      const moreGoals = entries.map(({ date, ...goal }) => ({ ...goal, deadline: date }));
      this.edit({ moreGoals }, undoMessage);
    },
  });

  readonly deadline = ko.pureComputed(() => this.dateFigure(deadlineOf(this.state())));
  private readonly neededPerMonth = ko.pureComputed(() => targetPerMonth(this.state()));
  readonly target = ko.pureComputed(() => {
    const target = this.neededPerMonth();
    return target === null ? say.noTarget() : this.money().exact(target);
  });
  readonly isExample = ko.pureComputed(() =>
    hasUntouchedGoal({ goal: this.goal(), currency: this.money().currency }),
  );

  constructor(plan: Slice<Keys>, formats: Formats) {
    super([...KEYS], plan, formats);
  }

  doneGoals(): { id: GoalId; words: string }[] {
    return [{ ...this.goal(), id: MAIN_GOAL }, ...(this.state().moreGoals ?? [])].flatMap((goal) =>
      goal.doneOn
        ? {
            id: goal.id,
            words: say.doneOn({ name: nameOf(goal), date: this.formats.date(goal.doneOn) }),
          }
        : [],
    );
  }

  reopen(id: GoalId): void {
    this.edit(withGoalReopened(this.state(), id), say.reopened());
  }

  need(): string {
    const [needed, { paydays, monthLength }] = [this.neededPerMonth(), this.state()];
    // It is the figure as first planned, which a balance since then has overtaken.
    if (!needed || needed < 0 || latestCheckIn(this.state())) return '';
    return paydays
      ? say.needEachPayday({ amount: this.money().short(transferOf(needed, paydays, monthLength)) })
      : say.needMonthly({ amount: this.money().short(needed) });
  }

  savedLabel(): string {
    return latestCheckIn(this.state()) ? say.savedAtStart() : say.saved();
  }

  /** Each summary is empty until something is set behind it. A followed way gives the whole transfer. */
  paydaysSummary(transfer = 0): string {
    const { paydays } = this.state();
    if (transfer > 0) {
      const amount = this.money().short(transfer);
      return paydays
        ? say.transferOnPaydays({ amount, when: paydaysInWords(paydays) })
        : say.transferMonthly({ amount });
    }
    const amount = this.ownDeposit() && this.money().short(this.ownDeposit());
    if (!paydays) return amount ? say.monthlyDeposit({ amount }) : '';
    const when = paydaysInWords(paydays);
    return amount ? say.paidWithDeposit({ when, amount }) : say.paid({ when });
  }

  eventsSummary(): string {
    const { events = [], goal } = this.state();
    const uncounted = events.filter(({ date }) => date <= goal.start).length;
    if (uncounted) return say.uncountedAmounts({ count: events.length, uncounted });
    return events.length > MOST_NAMED
      ? say.amounts({ count: events.length })
      : listed(events.map(entryName));
  }

  goalsSummary(): string {
    const moreGoals = (this.state().moreGoals ?? []).filter(
      ({ id, doneOn }) => !doneOn && id !== this.leading.goal().id,
    );
    if (moreGoals.length > MOST_NAMED) return say.moreGoals({ count: moreGoals.length });
    return moreGoals.length ? say.alsoFor({ names: listed(moreGoals.map(nameOf)) }) : '';
  }

  optionsSummary(): string {
    const { apyPercent, inflationPercent } = this.goal();
    return [
      apyPercent && say.interestSummary({ percent: apyPercent }),
      inflationPercent && say.inflationSummary({ percent: inflationPercent }),
      this.state().monthLength === 'four-weeks' && say.fourWeekMonths(),
    ]
      .filter(Boolean)
      .join(' · ');
  }

  private access<P extends keyof Goal>(key: P): [() => Goal[P], (value: Goal[P]) => void] {
    return [
      () => this.goal()[key],
      (value) => this.edit({ goal: { ...this.goal(), [key]: value } }),
    ];
  }

  /** With one payday a month, the deposit for a month and for a payday would be one figure twice. */
  isPaidMonthly(): boolean {
    const { paydays, monthLength } = this.state();
    return !!paydays && transferOf(RANGES.amount.max, paydays, monthLength) === RANGES.amount.max;
  }

  /** Each payday where there are any, and otherwise each month. */
  private ownDeposit(): Money {
    const { paydays, monthLength, goal } = this.state();
    const deposit = goal.otherDepositPerMonth;
    return paydays ? transferOf(deposit, paydays, monthLength) : deposit;
  }

  private percent(): Codec<number> {
    return percentCodec(this.money().marks);
  }

  /** A balance holds everything up to and on its day, so money dated by then moves no figure. */
  private heldAlready(date: IsoDate): string {
    const { goal, checkIns } = this.state();
    const holder = inDateOrder(checkIns).find((entry) => entry.date >= date && !entry.unconfirmed);
    if (date <= goal.start || !holder) return '';
    return say.heldAlready({ date: this.formats.date(holder.date) });
  }

  private tooEarly(date: IsoDate): string {
    return date <= this.goal().start ? say.beforeTheStart() : '';
  }

  /** A date that the person gave never moves, so a change that would put it out of range is refused. */
  private strandedBy(change: Partial<Timing>): string {
    const goal = strandedGoal({ ...this.state(), ...change });
    return goal
      ? say.stranded({
          name: nameOf(goal),
          date: this.formats.date(goal.deadline),
          months: RANGES.months.max,
        })
      : '';
  }
}
