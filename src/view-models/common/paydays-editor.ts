import say from '#messages/fields';
import { RANGES } from '../../domain/plan/limits';
import type { Paydays, Plan } from '../../domain/plan/plan';
import type { Choice, Option } from './choice';
import { countCodec, dateCodec, refusing } from './codecs';
import type { Field } from './field';
import type { FieldMaker } from './panel-model';

function patterns(): Option[] {
  return [
    { value: 'none', label: say.noPayday() },
    ...[1, 2, 3, 4].map((weeks) => ({ value: `week-${weeks}`, label: say.payWeeks({ weeks }) })),
    { value: 'month-1', label: say.payMonthly() },
    { value: 'month-2', label: say.payTwiceMonthly() },
  ];
}

const MID_MONTH_AND_END = [15, 31];

/** When money is moved to savings. The goal panel and Today each hold one. */
export class PaydaysEditor {
  readonly pattern: Choice = {
    options: patterns,
    value: () => {
      const { paydays } = this.plan();
      if (!paydays) return 'none';
      return `${paydays.per}-${paydays.per === 'week' ? paydays.every : paydays.days.length}`;
    },
    choose: (pattern) => this.set(this.paydaysFor(pattern)),
  };
  readonly from = this.fields.field(
    () => dateCodec(this.fields.formats.date),
    () => this.weekly()?.from ?? null,
    (from) => this.set({ per: 'week', every: this.weekly()?.every ?? 1, from }),
  );
  readonly firstDay = this.dayField(0);
  readonly secondDay = this.dayField(1);

  constructor(
    private readonly fields: FieldMaker,
    private readonly plan: () => Pick<Plan, 'goal' | 'paydays'>,
    private readonly set: (paydays: Paydays | undefined) => void,
  ) {}

  weekly(): Extract<Paydays, { per: 'week' }> | undefined {
    const { paydays } = this.plan();
    return paydays?.per === 'week' ? paydays : undefined;
  }

  days(): number[] {
    const { paydays } = this.plan();
    return paydays?.per === 'month' ? paydays.days : [];
  }

  /** Each pattern begins from the plan's start, which changes the forecast least. */
  private paydaysFor(pattern: string): Paydays | undefined {
    const { start } = this.plan().goal;
    const [per, times] = pattern.split('-');
    if (per === 'week') return { per, every: Number(times), from: this.weekly()?.from ?? start };
    if (per !== 'month') return undefined;
    return { per, days: times === '2' ? MID_MONTH_AND_END : [Number(start.slice(-2))] };
  }

  private dayField(index: number): Field<number> {
    return this.fields.field(
      () =>
        refusing(countCodec(this.fields.money().marks, RANGES.dayOfMonth, 'dayOfMonth'), (day) =>
          day === this.days()[1 - index] ? say.samePaydays() : '',
        ),
      () => this.days()[index] ?? null,
      (day) => this.set({ per: 'month', days: this.days().with(index, day) }),
    );
  }
}
