import say from '#messages/statement';
import ko from 'knockout';
import { dayNumber } from '../../domain/calendar';
import type { IsoDate } from '../../domain/calendar';
import { hasExampleGoal } from '../../domain/plan/example/example-goal';
import type { Plan } from '../../domain/plan/plan';
import { same } from '../../domain/same';
import { CONFIRMED } from '../../statements/confirming';
import { exampleStatement } from '../../statements/example-statement';
import type { Merchant, Remembered } from '../../statements/habits/merchant';
import { reviewOf } from '../../statements/habits/review';
import type { ChosenFile, FileReport, Report } from '../../statements/report';
import type { Formats } from '../../format/formats';
import { byIndex, derived, keyedRows } from '../common/derived';
import { PanelModel, WHOLE_PLAN } from '../common/panel-model';
import { FileRow } from './file-row';
import { GoalQuestion } from './goal-question';
import { MerchantList } from './merchant-list';

const isLocked = (file?: FileReport): boolean => file?.refusal?.advice === 'typePassword';

/** Holds the files to read and shows the report. Reading them is left to whoever watches `files`. */
export class StatementViewModel extends PanelModel<keyof Plan> {
  readonly files = ko.observable<ChosenFile[]>([]);
  /** Tells of each answer or correction, so that it can serve for the next file of its layout. */
  readonly answers = new ko.subscribable<[layout: string, setting: string, value: string]>();
  readonly report = ko.observable<Report | null>(null);
  /** From 0 to 1 while reading. */
  readonly progress = ko.observable<number | null>(null);
  readonly problem = ko.observable('');
  /** The list folds away once its habits are added, so that the page moves on to the answer. */
  readonly isListOpen = ko.observable(true);
  readonly list = new MerchantList(this);
  readonly goalQuestion = new GoalQuestion(this, (answer) =>
    this.edit({ goal: { ...this.state().goal, ...answer } }),
  );
  private readonly addedIds = ko.observable<string[]>([]);
  private readonly hasAdded = derived(
    () =>
      this.addedIds().length > 0 &&
      this.state().habits.some(({ id }) => this.addedIds().includes(id)),
  );
  /** The files that the report is about. */
  private readonly reported = ko.observable<File[]>([]);
  private example?: File;
  private keysRead: string[] = [];

  readonly fileRows = keyedRows(
    () => this.report()?.files.map((report, index) => ({ report, index })) ?? [],
    byIndex,
    (entry) =>
      new FileRow(this, () => entry().report, {
        correct: (setting, value) => this.correct(entry().index, setting, value),
        confirm: (key) => this.choose(entry().index, CONFIRMED, key),
        leaveOut: () => this.keepOnly((file) => file !== this.reported()[entry().index]),
      }),
  );

  /** What the reading needs of the plan. Adding the report's own merchants calls for no new one. */
  readonly remembered = derived((): Remembered => {
    if (!this.files().length) return { keys: (this.keysRead = []), moves: [] };
    const { prices, merchantMoves = [] } = this.state();
    const keys = prices.items.flatMap(({ merchant }) => merchant ?? []);
    const listed = this.report.peek()?.merchants ?? [];
    const isCovered = (key: string): boolean =>
      this.keysRead.includes(key) || listed.some((merchant) => merchant.key === key);
    if (!listed.length || !keys.every(isCovered) || this.progress.peek() !== null)
      this.keysRead = keys;
    return { keys: this.keysRead, moves: merchantMoves };
  }, same);

  /** How it went, while a scenario is followed and the statement has days after the start. */
  readonly review = ko.pureComputed(() => {
    const period = this.report()?.period;
    if (!period) return undefined;
    const plan = this.state();
    const followed = plan.scenarios.find(({ id }) => id === plan.following);
    return (
      followed &&
      reviewOf(plan, followed, this.merchants(), [dayNumber(period.from), dayNumber(period.to)])
    );
  });
  readonly isReviewing = derived(() => !!this.review());

  constructor(
    plan: Plan,
    formats: Formats,
    private readonly today: () => IsoDate,
  ) {
    super([...WHOLE_PLAN, 'merchantMoves'], plan, formats);
    // After Undo, or with another plan, the habits are there to be added again.
    this.hasAdded.subscribe((hasAdded) => hasAdded || this.isListOpen(true));
  }

  merchants(): Merchant[] {
    return this.report()?.merchants ?? [];
  }

  /** Starts afresh. With no files, it forgets the statement. */
  open(files: File[]): void {
    this.report(null);
    this.reported([]);
    this.list.showFirst(true);
    this.files([]);
    this.include(files);
  }

  /** The example makes way, so that made-up payments never count with real ones. */
  include(files: File[]): void {
    const kept = this.files().filter(({ file }) => file !== this.example);
    this.problem('');
    this.addedIds([]);
    this.isListOpen(true);
    this.files([...kept, ...files.map((file) => ({ file, choices: {} }))]);
  }

  show(report: Report): void {
    this.progress(null);
    this.reported(this.files().map(({ file }) => file));
    this.report(report);
  }

  canCancel(): boolean {
    return this.files().some(({ file }) => !this.reported().includes(file));
  }

  /** Gives up the files that are still being read, and keeps those that were read before. */
  cancel(): void {
    this.keepOnly((file) => this.reported().includes(file));
  }

  isLocked(): boolean {
    return !!this.report()?.files.some(isLocked);
  }

  /** One bank's statements share a password, so it is tried on every file that is locked. */
  unlock(password: string): void {
    const locked = this.reported().filter((_, at) => isLocked(this.report()?.files[at]));
    this.files(
      this.files().map((entry) => (locked.includes(entry.file) ? { ...entry, password } : entry)),
    );
  }

  openExample(): void {
    this.example = new File([exampleStatement(this.today())], say.exampleFile());
    this.open([this.example]);
  }

  period(): string {
    const period = this.report()?.period;
    if (!period) return '';
    return say.fromTo({ from: this.formats.date(period.from), to: this.formats.date(period.to) });
  }

  addTicked(): boolean {
    const before = this.state().habits;
    if (!this.list.addTicked()) return false;
    this.addedIds(this.state().habits.flatMap((habit) => (before.includes(habit) ? [] : habit.id)));
    this.isListOpen(false);
    return true;
  }

  asksForGoal(): boolean {
    return this.hasAdded() && hasExampleGoal(this.state());
  }

  private keepOnly(isKept: (file: File) => boolean): void {
    const kept = this.files().filter(({ file }) => isKept(file));
    if (kept.length) this.files(kept);
    else this.open([]);
  }

  private correct(index: number, setting: string, value: string): void {
    const layout = this.report()?.files[index]?.layout;
    if (layout) this.answers.notifySubscribers([layout, setting, value]);
    this.choose(index, setting, value);
  }

  private choose(index: number, setting: string, value: string): void {
    this.files(
      this.files().map((entry, at) =>
        at === index ? { ...entry, choices: { ...entry.choices, [setting]: value } } : entry,
      ),
    );
  }
}
