import { readFileSync } from 'node:fs';
import { JOBS } from '../../src/background/jobs';
import { withBytes } from '../../src/background/statement-bytes';
import { readFile } from '../../src/statements/read-file';
import { readStatements } from '../../src/statements/read-statements';
import { moneyFormat } from '../../src/format/money-format';
import { fixturePath } from '../support/plans';

export const dollars = moneyFormat('en-US', 'USD');
export const sampleBytes = (name) => readFileSync(fixturePath(`statements/${name}`));

/** The content is bytes, text or a list of lines. */
export function fileOf(content, choices = {}) {
  const text = Array.isArray(content) ? content.join('\n') : content;
  return { name: 'export', bytes: typeof text === 'string' ? Buffer.from(text) : text, choices };
}

export const readAll = (...contents) =>
  readStatements(
    contents.map((content) => fileOf(content)),
    dollars,
  );

/** One file's own report, with the merchants and the period. */
export function read(content, choices = {}, money = dollars) {
  const report = readStatements([fileOf(content, choices)], money);
  return { ...report, ...report.files[0] };
}

/** Reads again with the option whose label matches, as a person would pick it. */
export function readChoosing(content, settingId, label) {
  const { options } = read(content).settings.find(({ id }) => id === settingId);
  const { value } = options.find((option) => label.test(option.label));
  return read(content, { [settingId]: value });
}

/** Does for a statement's view model what its mediator and the worker do. */
export async function readChosenFiles(statement) {
  const input = { locale: 'en-US', currency: 'USD', remembered: statement.remembered() };
  const files = await Promise.all(statement.files().map(withBytes));
  statement.show(JOBS.statements({ ...input, files }, () => undefined));
}

export const totals = ({ payments, spent }) => [payments, spent];
export const reasons = ({ leftOut }) => leftOut.map(({ line, reason }) => [line, reason]);
export const byMerchant = ({ merchants }) =>
  Object.fromEntries(merchants.map(({ name, payments, spent }) => [name, { payments, spent }]));

/** Days count from 1 August 2026, a Saturday. */
export const dateOn = (day) => new Date(Date.UTC(2026, 7, 1 + day)).toISOString().slice(0, 10);
export const range = (length, from = 0) => Array.from({ length }, (_, index) => from + index);

/** A plain file of [day, description, cents spent]. */
export const plainCsv = (payments) => [
  'Date,Description,Amount',
  ...payments.map(([day, text, cents]) => `${dateOn(day)},"${text}",${(-cents / 100).toFixed(2)}`),
];

export const ENCODERS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16, big-endian': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1'),
};

const monthName = (date, language, month) =>
  new Date(date).toLocaleString(language, { month, timeZone: 'UTC' });
const spelt = (write) => (date) => write(...date.split('-'), date);

export const DATE_SPELLINGS = {
  '2026-08-01': (date) => date,
  '2026-08-01T23:30:00-05:00': (date) => `${date}T23:30:00-05:00`,
  '2026-08-01 08:15:00 +0200 CEST': (date) => `${date} 08:15:00 +0200 CEST`,
  '20260801': spelt((y, m, d) => y + m + d),
  '2026/8/1': spelt((y, m, d) => `${y}/${+m}/${+d}`),
  '01/08/2026': spelt((y, m, d) => `${d}/${m}/${y}`),
  '01.08.26': spelt((y, m, d) => `${d}.${m}.${y.slice(2)}`),
  '01-08-2026 08:15': spelt((y, m, d) => `${d}-${m}-${y} 08:15`),
  '08/01/2026': spelt((y, m, d) => `${m}/${d}/${y}`),
  '8/1/26 9:05 PM': spelt((y, m, d) => `${+m}/${+d}/${y.slice(2)} 9:05 PM`),
  '01-Aug-26': spelt((y, _, d, date) => `${d}-${monthName(date, 'en', 'short')}-${y.slice(2)}`),
  'August 1, 2026': spelt((y, _, d, date) => `${monthName(date, 'en', 'long')} ${+d}, ${y}`),
  '1 août 2026': spelt((y, _, d, date) => `${+d} ${monthName(date, 'fr', 'long')} ${y}`),
  '1. Okt 2026': spelt((y, _, d, date) => `${+d}. ${monthName(date, 'de', 'short')} ${y}`),
};

export const shown = ({ sample }) => sample.map(({ description, amount }) => [description, amount]);

/** The transactions that a file hands on, for what the report does not show of them. */
export const transactionsOf = (content) =>
  readFile(fileOf(content), dollars, () => {}).accounts.flatMap(({ transactions }) => transactions);

/** A file's totals if it is read unaided, or else those of every way to answer its questions. */
export function totalsOfAnswers(content, choices = {}) {
  const report = read(content, choices);
  const { setting, options } = report.question ?? {};
  if (!setting) return [totals(report)];
  return options.flatMap(({ value }) => totalsOfAnswers(content, { ...choices, [setting]: value }));
}
