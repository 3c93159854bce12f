import say from '#messages/habits';
import { periodName } from '../../text/line-words';
import ko from 'knockout';
import type { IsoDate } from '../../domain/calendar';
import { RANGES, daysRange } from '../../domain/plan/limits';
import { PERS } from '../../domain/plan/plan';
import type { Line, Per } from '../../domain/plan/plan';
import { fixedChoice } from '../common/choice';
import type { Choice } from '../common/choice';
import { countCodec, dateCodec, orEmpty } from '../common/codecs';
import type { FieldMaker } from '../common/panel-model';

export type Rhythm = Pick<Line, 'days' | 'per' | 'every' | 'renews'>;
type Period = Pick<Line, 'per' | 'every'>;
type Frequency = 'everyday' | 'weekdays' | 'other';

const DAYS_A_WEEK = { everyday: 7, weekdays: 5 };
const ONCE_A_WEEK: Rhythm = { days: 1, per: 'week' };

function canRenew({ days, per, every = 1 }: Rhythm): boolean {
  return days === 1 && (per === 'year' || (per === 'month' && every > 1));
}

/** How often something is bought. A new habit has no rhythm until one is picked. */
export class RhythmEditor {
  /** "Other" was picked at this count of resets; it must stay picked while the days read 5 or 7. */
  private readonly otherPickedAt = ko.observable(-1);
  /** A period that the days do not fit yet, such as a week after 20 days a month. */
  private readonly pending = ko.observable<Period | null>(null);

  readonly isOther = (): boolean => this.frequency.value() === 'other';
  readonly offersRenewal = (): boolean => canRenew(this.shown()) || !!this.shown().renews;

  readonly frequency = fixedChoice<Frequency>(
    { everyday: say.everyDay(), weekdays: say.weekdays(), other: say.other() },
    () => {
      const rhythm = this.rhythm();
      if (!rhythm) return null;
      const { days, per, every = 1 } = rhythm;
      if (per !== 'week' || every > 1 || this.isOtherPicked()) return 'other';
      if (days === DAYS_A_WEEK.everyday) return 'everyday';
      return days === DAYS_A_WEEK.weekdays ? 'weekdays' : 'other';
    },
    (frequency) => this.chooseFrequency(frequency),
  );

  readonly days = this.fields.field(
    () => countCodec(this.fields.money().marks, daysRange(this.period()), this.period()),
    () => this.shown().days,
    (days) => {
      this.otherPickedAt(this.fields.resets());
      this.set({ days, ...this.period() });
      this.pending(null);
    },
  );

  readonly every = this.fields.countField(
    RANGES.every,
    'number',
    () => this.period().every ?? 1,
    (every) => this.choosePeriod({ ...this.period(), every }),
  );

  readonly per: Choice = {
    options: () =>
      PERS.map((per) => ({ value: per, label: periodName({ ...this.period(), per }) })),
    value: () => this.period().per,
    choose: (per) => this.choosePeriod({ ...this.period(), per: per as Per }),
  };

  readonly renews = this.fields.field(
    () => orEmpty(dateCodec(this.fields.formats.date)),
    () => this.shown().renews ?? '',
    (renews) => {
      this.lastRenewal = renews || undefined;
      this.update({ ...this.shown(), renews: this.lastRenewal });
    },
  );

  constructor(
    private readonly fields: FieldMaker,
    private readonly rhythm: () => Rhythm | undefined,
    private readonly update: (rhythm: Rhythm) => void,
    /** Typing 12 months passes through 1, which has no renewal date, and must not lose it. */
    private lastRenewal?: IsoDate,
  ) {}

  private shown(): Rhythm {
    const { days, per, every, renews } = this.rhythm() ?? ONCE_A_WEEK;
    return { days, per, every, renews };
  }

  private isOtherPicked(): boolean {
    return this.otherPickedAt() === this.fields.resets();
  }

  private period(): Period {
    const { per, every } = (this.isOtherPicked() && this.pending()) || this.shown();
    return { per, every };
  }

  private set(rhythm: Rhythm): void {
    this.lastRenewal = this.shown().renews ?? this.lastRenewal;
    this.update({ every: 1, ...rhythm, renews: canRenew(rhythm) ? this.lastRenewal : undefined });
  }

  private choosePeriod(period: Period): void {
    const isNowByDays = period.per === 'day' && this.period().per !== 'day';
    this.otherPickedAt(this.fields.resets());
    this.pending(period);
    // "Every ten days" means once in that time.
    if (isNowByDays) this.days.type('1');
    else this.days.confirm();
  }

  private chooseFrequency(frequency: Frequency): void {
    this.otherPickedAt(frequency === 'other' ? this.fields.resets() : -1);
    this.pending(null);
    this.days.setDraft();
    if (frequency !== 'other') this.set({ days: DAYS_A_WEEK[frequency], per: 'week' });
    else if (!this.rhythm()) this.set(ONCE_A_WEEK);
  }
}
