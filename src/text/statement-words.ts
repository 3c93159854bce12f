import say from '#messages/statement-reading';
import type { DateFormat } from '../format/date-format';
import type { MoneyFormat } from '../format/money-format';
import type { RowAsRead } from '../statements/common/guesses';
import type { Phrase } from '../statements/common/phrase';
import type { Refused } from '../statements/common/refusal';
import type { LeftOutRow } from '../statements/report';
import { listInWords } from './language';

/** What the statement reader has to say, in the language that is spoken. */
export function phraseInWords(phrase: Phrase, money: MoneyFormat): string {
  if (typeof phrase === 'string') return phrase;
  if ('money' in phrase) return money.exact(phrase.money);
  if ('list' in phrase) return listInWords(phrase.list);
  const { code, ...values } = phrase;
  const worded = Object.entries<Phrase | number>(values).map(([name, value]) => [
    name,
    typeof value === 'number' ? value : phraseInWords(value, money),
  ]);
  return say[code](Object.fromEntries(worded));
}

export function refusalInWords({ cause, advice }: Refused, money: MoneyFormat): string {
  return `${phraseInWords(cause, money)} ${say[advice]()}`;
}

export function reasonInWords({ reason, mark = '' }: LeftOutRow): string {
  return say[reason]({ mark });
}

export function rowInWords({ line, text }: RowAsRead): string {
  return say.exampleRow({ line: `${line}`, text });
}

/** An answer to a question, with what it would make of a row. */
export function answerInWords(
  label: Phrase,
  row: RowAsRead | undefined,
  money: MoneyFormat,
  date: DateFormat,
): string {
  const answer = phraseInWords(label, money);
  if (!row) return answer;
  if (!row.amount) return say.answerNotCounted({ answer });
  const values = { answer, amount: money.exact(Math.abs(row.amount)), date: date(row.date) };
  return row.amount < 0 ? say.answerSpent(values) : say.answerReceived(values);
}
