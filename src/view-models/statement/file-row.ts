import say from '#messages/statement';
import { sum } from 'd3-array';
import ko from 'knockout';
import type { Formats } from '../../format/formats';
import type { MoneyFormat } from '../../format/money-format';
import type { Phrase } from '../../statements/common/phrase';
import type { Confirmation, FileReport, Question, ReadRow } from '../../statements/report';
import { answerInWords, phraseInWords, reasonInWords } from '../../text/statement-words';
import { refusalInWords, rowInWords } from '../../text/statement-words';
import type { Choice } from '../common/choice';
import { keyedRows } from '../common/derived';

/** One answer to a file's question, with a row of the file that shows what it means. */
export interface AnswerRow {
  value: string;
  label: string;
  row: string;
}

interface FileActions {
  correct(setting: string, value: string): void;
  confirm(key: string): void;
  leaveOut(): void;
}

const FIRST_ROWS = 20;
const ROWS_AT_A_TIME = 200;

/** What was understood of one file, and the means to correct it. */
export class FileRow {
  private readonly leftOutLimit = ko.observable(FIRST_ROWS);

  readonly settings = keyedRows(
    () => this.report().settings,
    ({ id }) => id,
    (setting) => {
      const choice: Choice = {
        options: () =>
          setting().options.map(({ value, label }) => ({ value, label: this.words(label) })),
        value: () => setting().value,
        choose: (value) => this.actions.correct(setting().id, value),
      };
      return { id: setting().id, label: () => this.words(setting().label), choice };
    },
  );

  constructor(
    private readonly panel: { formats: Formats; money(): MoneyFormat },
    readonly report: () => FileReport,
    readonly actions: FileActions,
  ) {}

  summary(): string {
    const { name, payments, leftOut, question, refusal } = this.report();
    if (question || refusal || this.toConfirm()) return say.settingsFor({ name });
    const repeats = leftOut.filter(({ reason }) => reason === 'inAnotherFile').length;
    const values = { name, payments, rows: leftOut.length, repeats };
    return repeats ? say.howReadWithRepeats(values) : say.howRead(values);
  }

  refusal(): string {
    const { name, refusal } = this.report();
    return refusal
      ? say.aboutFile({ name, text: refusalInWords(refusal, this.panel.money()) })
      : '';
  }

  /** Whatever may make the file's total wrong. */
  warnings(): string[] {
    const { balance, warnings, currencyNote } = this.report();
    const all = [
      currencyNote,
      !balance?.matches && !this.toConfirm() && balance?.text,
      ...warnings,
    ];
    return all.flatMap((phrase) => (phrase ? this.aboutFile(phrase) : []));
  }

  /** What the reading rests on. */
  assurance(): string {
    const { balance, remembered, settings, leftOut, payments } = this.report();
    const isUnsigned =
      payments > 0 &&
      !balance &&
      settings.some(({ id, value }) => id === 'sign' && value === 'positive') &&
      !leftOut.some(({ reason }) => reason === 'moneyIn');
    const recalled = settings
      .filter(({ id }) => remembered.includes(id))
      .map(({ label, value, options }) => {
        const answer = options.find((option) => option.value === value)?.label ?? '';
        return say.asChosenBefore({ setting: this.words(label), answer: this.words(answer) });
      });
    const matches = balance?.matches && this.words(balance.text);
    const confirmed = this.report().confirmation?.isGiven && say.confirmedByYou();
    return [matches, confirmed, isUnsigned && say.allSpending(), ...recalled]
      .filter(Boolean)
      .join(' ');
  }

  aboutFile(phrase: Phrase): string {
    return say.aboutFile({ name: this.report().name, text: this.words(phrase) });
  }

  answers({ options }: Question): AnswerRow[] {
    return options.map(({ value, label, ownRow }) => ({
      value,
      label: answerInWords(label, ownRow, this.panel.money(), this.panel.formats.date),
      row: ownRow ? rowInWords(ownRow) : '',
    }));
  }

  answer(value: string): void {
    const { question } = this.report();
    if (question) this.actions.correct(question.setting, value);
  }

  toConfirm(): Confirmation | undefined {
    const { confirmation } = this.report();
    return confirmation?.isGiven ? undefined : confirmation;
  }

  whyConfirm(): string {
    const { name, balance } = this.report();
    const text = balance?.difference
      ? say.confirmDiffering({ difference: this.panel.money().exact(balance.difference) })
      : say.confirmUnproven();
    return say.aboutFile({ name, text });
  }

  totalOf(rows: ReadRow[]): string {
    const spent = this.panel.money().exact(sum(rows, ({ amount }) => amount));
    return say.rowsToConfirm({ count: rows.length, spent });
  }

  sample(): string[][] {
    return this.cellsOf(this.report().sample);
  }

  cellsOf(rows: ReadRow[]): string[][] {
    return rows.map(({ date, description, amount }) => [
      this.panel.formats.date(date),
      description,
      this.panel.money().exact(amount),
    ]);
  }

  leftOut(): string[][] {
    const shown = this.report().leftOut.slice(0, this.leftOutLimit());
    return shown.map((row) => [`${row.line}`, row.text, reasonInWords(row)]);
  }

  hasMoreLeftOut(): boolean {
    return this.report().leftOut.length > this.leftOutLimit();
  }

  showMoreLeftOut(): void {
    this.leftOutLimit(this.leftOutLimit() + ROWS_AT_A_TIME);
  }

  private words(phrase: Phrase): string {
    return phraseInWords(phrase, this.panel.money());
  }
}
