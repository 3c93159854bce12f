import ko from 'knockout';
import { IN_ANOTHER_FILE, MONEY_IN } from '../../statements/report';
import type { FileReport, LeftOutRow } from '../../statements/report';
import { count } from '../../text/words';
import type { Choice } from '../common/choice';
import { keyedRows } from '../common/derived';
import type { Formats } from '../../format/formats';
import type { MoneyFormat } from '../../format/money-format';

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
        options: () => setting().options,
        value: () => setting().value,
        choose: (value) => this.correct(setting().id, value),
      };
      return { label: () => setting().label, choice };
    },
  );

  constructor(
    private readonly panel: { formats: Formats; money(): MoneyFormat },
    readonly report: () => FileReport,
    private readonly correct: (setting: string, value: string) => void,
  ) {}

  summary(): string {
    const { name, payments, leftOut, question, refusal } = this.report();
    if (question || refusal) return `Settings for reading ${name}`;
    const repeats = leftOut.filter(({ reason }) => reason === IN_ANOTHER_FILE).length;
    return (
      `How ${name} was read: ${count(payments, 'payment')}, ${count(leftOut.length, 'row')} left out` +
      (repeats ? ` (${repeats} already in another file)` : '')
    );
  }

  refusal(): string {
    const { name, refusal } = this.report();
    return refusal ? `${name}: ${refusal}` : '';
  }

  /** Whatever may make the file's total wrong. */
  warnings(): string[] {
    const { name, balance, warnings, currencyNote } = this.report();
    const all = [currencyNote, !balance?.matches && balance?.text, ...warnings];
    return all.flatMap((text) => (text ? `${name}: ${text}` : []));
  }

  /** What the reading rests on. */
  assurance(): string {
    const { balance, remembered, settings, leftOut, payments } = this.report();
    const isUnsigned =
      payments > 0 &&
      !balance &&
      settings.some(({ id, value }) => id === 'sign' && value === 'positive') &&
      !leftOut.some(({ reason }) => reason === MONEY_IN);
    const recalled = settings
      .filter(({ id }) => remembered.includes(id))
      .map(({ label, value, options }) => {
        const answer = options.find((option) => option.value === value)?.label;
        return `${label}: “${answer}”, as you chose for a file like this.`;
      });
    const unsigned = isUnsigned && 'No amount has a sign, so all were taken as spending.';
    return [balance?.matches && balance.text, unsigned, ...recalled].filter(Boolean).join(' ');
  }

  answer(value: string): void {
    const { question } = this.report();
    if (question) this.correct(question.setting, value);
  }

  sample(): string[][] {
    return this.report().sample.map(({ date, description, amount }) => [
      this.panel.formats.date(date),
      description,
      this.panel.money().exact(amount),
    ]);
  }

  leftOut(): LeftOutRow[] {
    return this.report().leftOut.slice(0, this.leftOutLimit());
  }

  hasMoreLeftOut(): boolean {
    return this.report().leftOut.length > this.leftOutLimit();
  }

  showMoreLeftOut(): void {
    this.leftOutLimit(this.leftOutLimit() + ROWS_AT_A_TIME);
  }
}
