import say from '#messages/habits';
import ko from 'knockout';
import { inWholeDays } from '../../domain/advice/moves/rhythms';
import { costOf } from '../../domain/forecast/cost';
import type { Habit, Item, Line, Money } from '../../domain/plan/plan';
import { areListed, withItems } from '../../domain/plan/price-list';
import { same } from '../../domain/same';
import { scaleIn } from '../../domain/ways/carry';
import { isRarer, notchesOf } from '../../domain/ways/notches';
import { SAME_SHARE, linesFor, settingOf } from '../../domain/ways/setting';
import type { Serving, Setting } from '../../domain/ways/setting';
import { linesInWords, rhythmInWords } from '../../text/line-words';
import { capitalised, signed } from '../../text/words';
import { fixedChoice } from '../common/choice';
import { derived } from '../common/derived';
import type { WayList } from './habit-list';
import { StandInPicker } from './stand-in-picker';

/** What the selected way does to one habit: how often it is kept, and what is had on the other days. */
export class HabitControl {
  /** What the lines forget once the slider moves on: an unusual notch, or the stand-in at "as now". */
  private readonly recalled = ko.observable<Partial<Setting> & { for?: string }>({});
  private readonly change = (): Line[] | undefined => this.list.changeOf(this.habit().id);
  private readonly context = derived(() => JSON.stringify([this.list.shownId(), this.habit()]));

  /** False for a row on its way off the page, whose items may have left the price list with it. */
  private readonly isListed = derived(() =>
    areListed(this.list.prices(), [this.habit(), ...(this.change() ?? [])]),
  );
  readonly scale = derived(() =>
    this.isListed() ? scaleIn(this.list.prices(), this.habit()) : 'times',
  );
  /** Undefined for lines that only the full editor can express. */
  readonly setting = derived(
    () =>
      this.isListed()
        ? settingOf(this.list.prices(), this.habit(), this.scale(), this.change())
        : undefined,
    same,
  );
  readonly notches = derived(() => {
    const notches = notchesOf(this.habit(), this.scale());
    for (const notch of [this.setting()?.notch, this.recall().notch]) {
      if (notch && !notches.some(({ share }) => Math.abs(share - notch.share) < SAME_SHARE))
        notches.push(notch);
    }
    return notches.sort((a, b) => a.share - b.share);
  }, same);
  readonly position = derived(() => {
    const share = this.setting()?.notch.share ?? 1;
    return this.notches().findIndex((notch) => Math.abs(notch.share - share) < SAME_SHARE);
  });

  readonly standIn = new StandInPicker(
    this.list,
    this.habit,
    () => (this.isAsNow() ? undefined : this.setting()?.standIn),
    (standIn, item) => {
      // A stand-in for no days would change nothing, so choosing one swaps them all.
      const notch = this.notches()[this.isAsNow() ? 0 : this.position()];
      if (notch) this.set({ notch, standIn }, {}, item);
    },
  );
  readonly keep = fixedChoice(
    { keep: say.keep(), cancel: say.cancel() },
    () => (this.isAsNow() ? 'keep' : 'cancel'),
    (choice) => this.move(choice === 'keep' ? 1 : 0, {}),
  );

  constructor(
    private readonly list: WayList,
    private readonly habit: () => Habit,
  ) {}

  isAsNow(): boolean {
    return this.position() === this.notches().length - 1;
  }

  /** Moves with the same gesture are one Undo. */
  move(position: number, gesture: object): void {
    const notch = this.notches()[position];
    if (!notch || position === this.position()) return;
    const standIn = this.isAsNow() ? this.recall().standIn : this.setting()?.standIn;
    this.set({ notch, standIn: this.ifListed(standIn) }, gesture);
  }

  /** "2 of 4 days", "Every 2 weeks", "Never" */
  howOften(): string {
    const notch = this.setting()?.notch;
    const [rhythm] = notch?.kept ?? [];
    const { perDay, days } = inWholeDays(this.habit());
    if (notch && this.scale() === 'times' && !isRarer(this.habit(), notch)) {
      const counts = { kept: Math.round(notch.share * perDay * days), total: perDay * days };
      return perDay > 1 ? say.ofTimes(counts) : say.ofDays(counts);
    }
    if (this.isAsNow()) return say.asNow();
    return rhythm ? capitalised(rhythmInWords(rhythm)) : say.never();
  }

  spokenValue(): string {
    const [howOften, standIn] = [this.howOften(), this.standIn.name()];
    const value = standIn ? say.spokenWithStandIn({ howOften, standIn }) : howOften;
    const saving = this.saving();
    return saving > 0
      ? say.spokenWithSaving({ value, amount: this.list.money().exact(saving) })
      : value;
  }

  /** The way's lines in words, for when the control cannot show them. */
  inWords(): string {
    return linesInWords(this.list.prices(), this.change() ?? [this.habit()]) || say.never();
  }

  /** In a month, or in a year where payments fall on dates. */
  saving(): Money {
    const lines = this.change();
    if (!lines || !this.isListed()) return 0;
    const period = this.isDated() ? 'year' : this.list.monthLength();
    return (
      costOf(period, this.list.prices(), [this.habit()]) - costOf(period, this.list.prices(), lines)
    );
  }

  savingInWords(): string {
    const amount = this.saving() ? signed(this.saving(), this.list.money().exact) : '';
    return amount && this.isDated() ? say.yearly({ amount }) : amount;
  }

  private isDated(): boolean {
    return [this.habit(), ...(this.change() ?? [])].some(({ renews }) => renews);
  }

  private recall(): Partial<Setting> {
    return this.recalled().for === this.context() ? this.recalled() : {};
  }

  private ifListed(serving?: Serving): Serving | undefined {
    return serving && areListed(this.list.prices(), [{ ...this.habit(), ...serving }])
      ? serving
      : undefined;
  }

  private set(setting: Setting, gesture: object, item?: Item): void {
    const notch = this.recall().notch ?? this.setting()?.notch;
    const prices = withItems(this.list.prices(), item ? [item] : []);
    this.list.changeHabit(this.habit().id, linesFor(this.habit(), setting), { gesture, prices });
    this.recalled({ for: this.context(), notch, standIn: setting.standIn });
  }
}
