import say from '#messages/habit-entry';
import ko from 'knockout';
import type { IsoDate } from '../../domain/calendar';
import { lunchPrice } from '../../domain/plan/example/price-levels';
import { newItem } from '../../domain/plan/price-edits';
import { readHabitLine } from '../../read/habit-line/read-habit-line';
import type { HabitLine } from '../../read/habit-line/read-habit-line';
import type { UsualRhythm } from '../../read/habit-line/rhythm';
import { splitLines } from '../../read/habit-line/split-lines';
import { costInWords } from '../../text/cost-words';
import { lineInWords, rhythmInWords } from '../../text/line-words';
import { seriesInWords, spoken } from '../../text/language';
import { addHabits } from './add-habits';
import type { NewHabit } from './add-habits';
import type { HabitList } from './habit-list';
import { NewHabitForm, lineFor } from './new-habit-form';

/** With this many habits, a person needs no more ideas. */
const ENOUGH_HABITS = 4;
/** A whole document pasted by mistake must not hold up the page. Later lines wait unread. */
const MOST_LINES_READ = 100;

function habitIn({
  name,
  price,
  rhythm,
  renews,
  problem,
  isTakenAsMonthly,
}: HabitLine): NewHabit | undefined {
  if (problem || !name || price === undefined || !rhythm) return undefined;
  const item = newItem(name, price, spoken().language);
  return { item, line: lineFor(item, rhythm.perDay, { ...rhythm, renews }), isTakenAsMonthly };
}

/** Adding habits: by typing a line, by pasting several, or in the ordinary fields. */
export class HabitEntry {
  readonly text = ko.observable('');
  readonly form = ko.observable<NewHabitForm | null>(null);
  /** Pasted lines that could not be added. Each comes into the field in its turn. */
  readonly waiting = ko.observable<string[]>([]);
  private readonly typed = ko.pureComputed<HabitLine>(() =>
    this.hasText() ? this.read(this.text()) : {},
  );

  constructor(
    private readonly list: HabitList,
    private readonly today: () => IsoDate,
  ) {}

  placeholder(): string {
    const money = this.list.money();
    return say.placeholder({ price: money.bare(lunchPrice(money.currency)) });
  }

  hasText(): boolean {
    return !!this.text().trim();
  }

  offersStarters(): boolean {
    const isIdle = !this.hasText() && !this.form() && !this.waiting().length;
    return isIdle && this.list.habits().length < ENOUGH_HABITS;
  }

  asksHowOften(): boolean {
    return !this.form() && !!this.typed().lacksOnlyRhythm;
  }

  /** How the line reads so far, and what it still needs. */
  reading(): string {
    if (!this.hasText() || this.form()) return '';
    const habit = habitIn(this.typed());
    if (habit) return this.inWords(habit);
    const { name = '', price: amount, rhythm, problem = '' } = this.typed();
    const price = amount === undefined ? '' : this.list.money().short(amount);
    if (this.asksHowOften()) return say.howOften({ name, price });
    if (name && !rhythm && !price && !/\d/.test(this.text())) return say.nowPriceAndRhythm();
    const understood = seriesInWords(
      [name, price, rhythm ? rhythmInWords(rhythm) : ''].filter(Boolean),
    );
    return understood ? say.partReading({ understood, problem }) : problem;
  }

  /** Adds the line if it is whole and clear. Otherwise it opens the fields, unless one press is enough. */
  submitLine(): void {
    if (!this.hasText() && this.waiting().length) this.nextLine();
    else if (!this.typed().lacksOnlyRhythm) this.submit(this.typed());
    else this.form(null);
  }

  answer(howOften: UsualRhythm): void {
    this.submit(this.read(this.text(), howOften));
  }

  /** Adds each clear line of some text, and keeps the others. False if there is only one line. */
  takeLines(text: string): boolean {
    const lines = splitLines(text);
    if (lines.length < 2) return false;
    const clear = lines.slice(0, MOST_LINES_READ).flatMap((line, at) => {
      const habit = habitIn(this.read(line));
      return habit ? { ...habit, at } : [];
    });
    const added = clear.slice(0, addHabits(this.list, clear));
    const left = lines.filter((_, index) => !added.some(({ at }) => at === index));
    this.waiting([...left, ...this.waiting()]);
    this.nextLine();
    return true;
  }

  openForm(): void {
    this.form(new NewHabitForm(this.list, this.typed()));
  }

  submitForm(): boolean {
    const habit = this.form()?.confirm();
    return !!habit && this.add(habit);
  }

  /** Empties the field, and puts the first waiting line there if there is one. */
  nextLine(): void {
    const [next = '', ...rest] = this.waiting();
    this.text(next);
    this.waiting(rest);
    this.form(null);
  }

  clear(): void {
    this.waiting([]);
    this.nextLine();
  }

  warmUp(): void {
    for (const line of ['tea 2 daily', 'gym 9 a year']) this.read(line);
  }

  private submit(line: HabitLine): void {
    const habit = habitIn(line);
    if (habit) this.add(habit);
    else this.form(new NewHabitForm(this.list, line));
  }

  private add(habit: NewHabit): boolean {
    const isAdded = addHabits(this.list, [habit]) > 0;
    if (isAdded) this.nextLine();
    return isAdded;
  }

  private inWords({ item, line, isTakenAsMonthly }: NewHabit): string {
    const money = this.list.money();
    const plan = { ...this.list.state(), prices: { extraShot: 0, items: [item] } };
    const price = money.short(item.sizes[0]?.price ?? 0);
    if (isTakenAsMonthly) return say.monthlyReading({ name: item.name, price });
    const cost = costInWords(plan, line, money, this.list.formats.date);
    return say.reading({ line: lineInWords(plan.prices, line, price), cost });
  }

  private read(text: string, howOften?: UsualRhythm): HabitLine {
    const line = readHabitLine(text, this.list.money(), this.today(), howOften);
    // A name such as "iCloud" keeps its own capitals.
    const isLowerCase = line.name && line.name === line.name.toLowerCase();
    const name = isLowerCase
      ? line.name?.replace(/^./u, (first) => first.toUpperCase())
      : line.name;
    return { ...line, name };
  }
}
