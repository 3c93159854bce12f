import ko from 'knockout';
import type { IsoDate } from '../../domain/calendar';
import { MOST } from '../../domain/plan/limits';
import { addHabits, existingHabit, hasExampleHabit } from '../../statements/habits/add-habits';
import { exampleStatement } from '../../statements/example-statement';
import type { Choices, Report } from '../../statements/report';
import { count } from '../../text/words';
import { byIndex, keyedRows } from '../common/derived';
import type { Formats } from '../../text/formats';
import { PanelModel } from '../common/panel-model';
import type { Slice } from '../common/panel-model';
import { FileRow } from './file-row';
import { MerchantRow } from './merchant-row';

type Keys = 'prices' | 'habits' | 'scenarios';

const MERCHANTS_AT_A_TIME = 40;

/** Holds the files to read and shows the report. Reading them is left to whoever watches `files`. */
export class StatementViewModel extends PanelModel<Keys> {
  readonly files = ko.observable<{ file: File; choices: Choices }[]>([]);
  readonly report = ko.observable<Report | null>(null);
  /** From 0 to 1 while reading. */
  readonly progress = ko.observable<number | null>(null);
  readonly problem = ko.observable('');
  readonly replacesExample = ko.observable(true);
  private readonly merchantLimit = ko.observable(MERCHANTS_AT_A_TIME);
  private example?: File;

  readonly fileRows = keyedRows(
    () => this.report()?.files.map((report, index) => ({ report, index })) ?? [],
    byIndex,
    (entry) =>
      new FileRow(
        this,
        () => entry().report,
        (setting, value) => this.correct(entry().index, setting, value),
      ),
  );
  readonly merchantRows = keyedRows(
    () => this.report()?.merchants.slice(0, this.merchantLimit()) ?? [],
    ({ key }) => key,
    (merchant) => new MerchantRow(this, merchant),
  );

  /** The keys that start ticked: the dearest likely habits, as many as the plan has room for. */
  readonly suggested = ko.pureComputed(() => {
    const plan = this.state();
    let room = MOST.habits - plan.habits.length;
    const fitting = this.report()?.merchants.filter(
      ({ key, suggested }) => existingHabit(plan, key) || (suggested && room-- > 0),
    );
    return new Set(fitting?.map(({ key }) => key));
  });

  constructor(
    plan: Slice<Keys>,
    formats: Formats,
    private readonly today: () => IsoDate,
  ) {
    super(['prices', 'habits', 'scenarios'], plan, formats);
  }

  /** Starts afresh. With no files, it forgets the statement. */
  open(files: File[]): void {
    this.report(null);
    this.merchantLimit(MERCHANTS_AT_A_TIME);
    this.files([]);
    this.include(files);
  }

  /** The example makes way, so that made-up payments never count with real ones. */
  include(files: File[]): void {
    const kept = this.files().filter(({ file }) => file !== this.example);
    this.problem('');
    this.files([...kept, ...files.map((file) => ({ file, choices: {} }))]);
  }

  openExample(): void {
    this.example = new File([exampleStatement(this.today())], 'made-up-example.csv');
    this.open([this.example]);
  }

  period(): string {
    const period = this.report()?.period;
    return period ? `${this.formats.date(period.from)} to ${this.formats.date(period.to)}` : '';
  }

  hasMoreMerchants(): boolean {
    return (this.report()?.merchants.length ?? 0) > this.merchantLimit();
  }

  showMoreMerchants(): void {
    this.merchantLimit(this.merchantLimit() + MERCHANTS_AT_A_TIME);
  }

  offersToReplaceExample(): boolean {
    return hasExampleHabit(this.state());
  }

  addLabel(): string {
    const [added, updated] = this.tally();
    if (!updated) return added ? `Add ${count(added, 'habit')}` : 'Add habits';
    return added
      ? `Add ${count(added, 'habit')} and update ${updated}`
      : `Update ${count(updated, 'habit')}`;
  }

  addTicked(): void {
    const rows = this.ticked();
    const result = addHabits(
      this.state(),
      rows.map((row) => row.choice()),
      this.replacesExample(),
    );
    if (!rows.length) this.problem('Tick at least one to add it as a habit.');
    else if (rows.some(({ name, group }) => name.problem() || group.problem()))
      this.problem('Mend the marked name first.');
    else if ('problem' in result) this.problem(result.problem);
    else {
      const [added, updated] = this.tally();
      const done = [
        added && `Added ${count(added, 'habit')}.`,
        updated && `Updated ${count(updated, 'habit')}.`,
      ];
      this.problem('');
      this.edit(result.changes, done.filter(Boolean).join(' '));
    }
  }

  private ticked(): MerchantRow[] {
    return this.merchantRows().filter((row) => row.isTicked());
  }

  private tally(): [added: number, updated: number] {
    const updated = this.ticked().filter((row) => row.isUpdate()).length;
    return [this.ticked().length - updated, updated];
  }

  private correct(index: number, setting: string, value: string): void {
    this.files(
      this.files().map((entry, at) =>
        at === index ? { ...entry, choices: { ...entry.choices, [setting]: value } } : entry,
      ),
    );
  }
}
