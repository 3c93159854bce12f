import say from '#messages/habits';
import ko from 'knockout';
import { inWholeDays } from '../../domain/advice/moves/rhythms';
import { costOf } from '../../domain/forecast/cost';
import type { Habit, Item, Line, Money } from '../../domain/plan/plan';
import { areListed, withItems } from '../../domain/plan/price-list';
import { same } from '../../domain/same';
import { scaleIn } from '../../domain/ways/carry';
import { isRarer, notchesOf } from '../../domain/ways/notches';
import type { Notch, Scale } from '../../domain/ways/notches';
import { SAME_SHARE, linesFor, settingOf } from '../../domain/ways/setting';
import type { Serving, Setting } from '../../domain/ways/setting';
import { linesInWords, rhythmInWords } from '../../text/line-words';
import { capitalised, signed } from '../../text/words';
import { fixedChoice } from '../common/choice';
import { derived } from '../common/derived';
import type { WayList } from './habit-list';
import { StandInPicker } from './stand-in-picker';

interface Stand {
  scale: Scale;
  /** Undefined for lines that only the full editor can express, and for a row on its way off the page. */
  setting: Setting | undefined;
  notches: Notch[];
  position: number;
  /** In a month, or in a year where payments fall on dates. */
  saving: Money;
}

/** What the selected way does to one habit: how often it is kept, and what is had on the other days. */
export class HabitControl {
  /** What the lines forget once the slider moves on: an unusual notch, or the stand-in at "as now". */
  private readonly recalled = ko.observable<Partial<Setting> & { for?: string }>({});
  private readonly change = (): Line[] | undefined => this.list.changeOf(this.habit().id);
  private readonly context = derived(() => JSON.stringify([this.list.shownId(), this.habit()]));

  /** One computed for all of it: Knockout wakes a binding once for each path that leads to it. */
  private readonly stand = derived((): Stand => {
    const [prices, habit, change] = [this.list.prices(), this.habit(), this.change()];
    const isListed = areListed(prices, [habit, ...(change ?? [])]);
    const scale = isListed ? scaleIn(prices, habit) : 'times';
    const setting = isListed ? settingOf(prices, habit, scale, change) : undefined;
    const notches = notchesOf(habit, scale);
    const placeOf = (share: number): number =>
      notches.findIndex((notch) => Math.abs(notch.share - share) < SAME_SHARE);
    for (const notch of [setting?.notch, this.recall().notch]) {
      if (notch && placeOf(notch.share) < 0) notches.push(notch);
    }
    notches.sort((a, b) => a.share - b.share);
    const saving = isListed && change ? this.savingOf(change) : 0;
    return { scale, setting, notches, position: placeOf(setting?.notch.share ?? 1), saving };
  }, same);
  readonly scale = (): Scale => this.stand().scale;
  readonly setting = (): Setting | undefined => this.stand().setting;
  readonly notches = (): Notch[] => this.stand().notches;
  readonly position = (): number => this.stand().position;
  readonly saving = (): Money => this.stand().saving;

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

  savingInWords(): string {
    const amount = this.saving() ? signed(this.saving(), this.list.money().exact) : '';
    return amount && this.isDated() ? say.yearly({ amount }) : amount;
  }

  private savingOf(lines: Line[]): Money {
    const [period, prices] = [
      this.isDated() ? 'year' : this.list.monthLength(),
      this.list.prices(),
    ] as const;
    return costOf(period, prices, [this.habit()]) - costOf(period, prices, lines);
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
