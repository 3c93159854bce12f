import ko from 'knockout';
import { dateOfDay, dayNumber, monthsFrom } from '../../domain/calendar';
import type { IsoDate, Months } from '../../domain/calendar';
import { exampleGoal } from '../../domain/plan/example-plan';
import { deadlineOf, targetPerMonth } from '../../domain/forecast/forecast';
import { RANGES } from '../../domain/plan/limits';
import type { Goal } from '../../domain/plan/plan';
import { same } from '../../domain/same';
import { count } from '../../text/words';
import { fixedChoice } from '../common/choice';
import { dateCodec, percentCodec } from '../common/codecs';
import type { Codec } from '../common/codecs';
import type { Formats } from '../common/formats';
import { PanelModel } from '../common/panel-model';
import type { Slice } from '../common/panel-model';

type Keys = 'goal' | 'monthLength';

export class GoalViewModel extends PanelModel<Keys> {
  private readonly goal = this.part('goal');
  private readonly picked = ko.observable<{ date: IsoDate; deadline: IsoDate } | null>(null);

  readonly name = this.nameField(...this.access('name'));
  readonly amount = this.moneyField(RANGES.goal, ...this.access('amount'));
  readonly months = this.countField(RANGES.months, 'months', ...this.access('months'));
  readonly start = this.field(() => dateCodec(this.formats.date), ...this.access('start'));
  readonly alreadySaved = this.moneyField(RANGES.amount, ...this.access('alreadySaved'));
  readonly otherDeposit = this.moneyField(RANGES.amount, ...this.access('otherDepositPerMonth'));
  readonly apy = this.field(() => this.percent(), ...this.access('apyPercent'));
  readonly inflation = this.field(() => this.percent(), ...this.access('inflationPercent'));
  readonly deadlineDate = this.field(
    () => this.deadlineCodec(),
    () => deadlineOf(this.state()),
    (date) => this.pickDeadline(date),
  );
  readonly monthLength = fixedChoice(
    { calendar: 'Calendar months', 'four-weeks': 'Four weeks' },
    () => this.state().monthLength,
    (monthLength) => this.edit({ monthLength }),
  );

  readonly deadline = ko.pureComputed(() => this.dateFigure(deadlineOf(this.state())));
  readonly target = ko.pureComputed(() => this.money().exact(targetPerMonth(this.state()) ?? 0));
  readonly isExample = ko.pureComputed(() => same(this.goal(), exampleGoal(this.goal().start)));

  readonly deadlineNote = ko.pureComputed(() => {
    const picked = this.picked();
    if (picked?.deadline !== deadlineOf(this.state())) return '';
    const { date } = this.formats;
    return `${date(picked.date)} leaves ${count(this.goal().months, 'whole month')}, so the deadline is ${date(picked.deadline)}.`;
  });

  readonly optionsSummary = ko.pureComputed(() => {
    const { alreadySaved, otherDepositPerMonth, apyPercent, inflationPercent } = this.goal();
    const [money, percent] = [this.money().short, this.percent().show];
    const set = [
      alreadySaved && `${money(alreadySaved)} already saved`,
      otherDepositPerMonth && `${money(otherDepositPerMonth)} more a month`,
      apyPercent && `${percent(apyPercent)}% interest`,
      inflationPercent && `${percent(inflationPercent)}% inflation`,
      this.state().monthLength === 'four-weeks' && 'four-week months',
    ];
    return set.filter(Boolean).join(' · ') || 'Dates, money already saved, interest';
  });

  constructor(plan: Slice<Keys>, formats: Formats) {
    super(['goal', 'monthLength'], plan, formats);
  }

  private access<P extends keyof Goal>(key: P): [() => Goal[P], (value: Goal[P]) => void] {
    return [
      () => this.goal()[key],
      (value) => this.edit({ goal: { ...this.goal(), [key]: value } }),
    ];
  }

  private percent(): Codec<number> {
    return percentCodec(this.money().marks);
  }

  private calendar(): Months {
    return monthsFrom(this.goal().start, this.state().monthLength);
  }

  private deadlineCodec(): Codec<IsoDate> {
    const { end } = this.calendar();
    const { min, max } = RANGES.months;
    return dateCodec(this.formats.date, dateOfDay(end(min)), dateOfDay(end(max + 1) - 1));
  }

  private pickDeadline(date: IsoDate): void {
    this.edit({ goal: { ...this.goal(), months: this.calendar().endedBy(dayNumber(date)) } });
    this.picked({ date, deadline: deadlineOf(this.state()) });
  }
}
