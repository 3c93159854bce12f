import ko from 'knockout';
import type { IsoDate } from '../../domain/calendar';
import { newItem } from '../../domain/plan/price-edits';
import { costInWords } from '../../text/cost-words';
import { readHabitLine } from '../../read/habit-line/read-habit-line';
import type { HabitLine } from '../../read/habit-line/read-habit-line';
import { lineInWords, rhythmInWords } from '../../text/line-words';
import { listed } from '../../text/words';
import type { HabitList } from './habit-list';
import { NewHabitForm, lineFor } from './new-habit-form';

/** Adding a habit: by typing one line, or in the ordinary fields. */
export class HabitEntry {
  readonly text = ko.observable('');
  readonly form = ko.observable<NewHabitForm | null>(null);

  constructor(
    private readonly list: HabitList,
    private readonly today: () => IsoDate,
  ) {}

  /** How the line reads so far. */
  reading(): string {
    if (!this.text().trim()) return '';
    const { name, price, rhythm, renews, problem } = this.read();
    const money = this.list.money();
    const cost = price === undefined ? '' : money.short(price);
    if (problem || !name || price === undefined || !rhythm) {
      const parts = [name, cost, rhythm && rhythmInWords(rhythm)].filter(Boolean).join(', ');
      const missing = [!name && 'a name', !cost && 'a price', !rhythm && 'how often'];
      const wanted = listed(missing.filter((part) => typeof part === 'string'));
      return `${parts && `${parts}. `}${wanted ? `Still needs ${wanted}.` : problem}`;
    }
    const item = newItem(name, price);
    const line = lineFor(item, rhythm.perDay, { ...rhythm, renews });
    const plan = { ...this.list.state(), prices: { extraShot: 0, items: [item] } };
    const total = costInWords(plan, line, money, this.list.formats.date);
    return `${lineInWords(plan.prices, line, cost)}: ${total}`;
  }

  /** Adds the line if it is whole and clear, and otherwise opens the fields with what is. */
  submitLine(): void {
    if (!this.text().trim()) return;
    const form = new NewHabitForm(this.list, this.read());
    if (form.known.problem) this.form(form);
    else if (form.submit()) this.clear();
  }

  openForm(): void {
    if (!this.list.hasRoom(this.list.habits(), 'habits')) return;
    this.form(new NewHabitForm(this.list, this.text().trim() ? this.read() : {}));
  }

  submitForm(): boolean {
    const isAdded = !!this.form()?.submit();
    if (isAdded) this.clear();
    return isAdded;
  }

  warmUp(): void {
    for (const line of ['tea 2 daily', 'gym 9 a year'])
      readHabitLine(line, this.list.money(), this.today());
  }

  clear(): void {
    this.text('');
    this.form(null);
  }

  private read(): HabitLine {
    const line = readHabitLine(this.text(), this.list.money(), this.today());
    // A name such as "iCloud" keeps its own capitals.
    const isLowerCase = line.name && line.name === line.name.toLowerCase();
    const name = isLowerCase
      ? line.name?.replace(/^./u, (first) => first.toUpperCase())
      : line.name;
    return { ...line, name };
  }
}
