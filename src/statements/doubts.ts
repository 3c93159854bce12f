import { greatest, group, rollup } from 'd3-array';
import { MS_PER_DAY } from '../domain/calendar';
import type { MoneyFormat } from '../format/money-format';
import { distinct } from './common/counting';
import { textOf } from './common/cell-text';
import type { Choices, Guesses, Option, Question } from './common/guesses';
import { prefer } from './common/ranking';
import { minorUnits } from './common/reading';
import type { Entry, Reading } from './common/reading';

/** One way of reading a file: the guesses made, and what came of them unless it was refused. */
export interface Attempt {
  guesses: Guesses;
  reading?: Reading;
  refusal?: string;
}

/** What an answer would make of a file. Only this is kept, so that a large file is held once. */
interface Outcome {
  option: Option;
  /** Equal for answers that give the same transactions. */
  fingerprint: number;
  /** 2 if the bank's balances confirm it, 1 if they would with every sign turned round too. */
  proof: number;
  /** The counted rows at both ends of the file, by line. */
  rows: Map<number, Entry>;
}

const MOST_TRIALS = 8;
const EXAMPLE_ROWS = 100;

function outcomeOf(option: Option, { reading }: Attempt): Outcome {
  const entries = (reading?.sections ?? []).flatMap((section) => section.entries);
  const counted = entries.filter(({ day, value, reason }) => day && value && !reason);
  const fingerprint = counted.reduce(
    (hash, { day, value }) => (hash * 31 + day * 7919 + Math.round(value * 1000)) % 2 ** 45,
    0,
  );
  const balance = reading?.balance;
  const ends = [...counted.slice(0, EXAMPLE_ROWS), ...counted.slice(-EXAMPLE_ROWS)];
  return {
    option,
    fingerprint,
    proof:
      balance && !balance.difference && counted.length ? 1 + Number(!!balance.confirmsSigns) : 0,
    rows: rollup(
      ends,
      ([entry]) => entry as Entry,
      ({ source }) => source.line,
    ),
  };
}

/** Adds to a question the row on which its answers differ most, as each answer would read it. */
function withExample(question: Question, outcomes: Outcome[], money: MoneyFormat): Question {
  const calendar = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
  const describe = (entry: Entry | undefined): string => {
    if (!entry) return 'not counted';
    const amount = money.exact(Math.abs(minorUnits(entry.value, money.decimals)));
    const day = calendar.format(entry.day * MS_PER_DAY);
    return `${amount} ${entry.value < 0 ? 'spent' : 'received'} on ${day}`;
  };
  const readingsOf = (line: number): string[] =>
    outcomes.map(({ rows }) => describe(rows.get(line)));
  const entries = outcomes.flatMap(({ rows }) => [...rows.values()]);
  const example = greatest(entries, ({ source }) => distinct(readingsOf(source.line)).length);
  if (!example) return question;
  const { line } = example.source;
  return {
    ...question,
    example: `Line ${line}: ${textOf(example.source)}`,
    options: outcomes.map(({ option, rows }) => ({
      value: option.value,
      label: `${option.label}: ${describe(rows.get(line))}`,
    })),
  };
}

/**
 * Tries each answer to a question. Gives the value of the one that the file itself bears out, or
 * else the question to put to the person.
 */
function tryAnswers(
  question: Question,
  attempt: (value: string) => Attempt,
  money: MoneyFormat,
): string | Question {
  // An encoding changes no figure, and its options already show a word read each way.
  if (question.setting === 'encoding' || question.options.length > MOST_TRIALS) return question;
  const outcomes = question.options.map((option) => outcomeOf(option, attempt(option.value)));
  const proof = Math.max(...outcomes.map((outcome) => outcome.proof));
  // A running balance adds up as well when every sign is turned round, or every date misread.
  const best = prefer(
    outcomes,
    (outcome) => outcome.proof === proof && question.setting !== 'dateOrder',
  );
  const different = [...group(best, ({ fingerprint }) => fingerprint).values()].flatMap((same) =>
    same.slice(0, 1),
  );
  return different.length === 1 && outcomes.length > 1
    ? (different[0] as Outcome).option.value
    : withExample(question, different, money);
}

/**
 * Reads a file until it has no question left that can be answered without the person: by an
 * earlier answer for the same layout, by the bank's balances, or by making no difference.
 */
export function resolveDoubts(
  attempt: (choices: Choices) => Attempt,
  given: Choices,
  earlierAnswers: (reading: Reading) => Choices,
  money: MoneyFormat,
): Attempt & { remembered: string[] } {
  const choices = { ...given };
  const remembered: string[] = [];
  for (;;) {
    const result = attempt(choices);
    const { question, settings } = result.guesses;
    if (!result.reading) return { ...result, remembered };
    const earlier = earlierAnswers(result.reading);
    // The column of names is never asked about, so a correction of it is the way to answer.
    const recalled = settings.find(
      ({ id, options }) =>
        (id === question?.setting || (id === 'description' && !(id in choices))) &&
        options.some(({ value }) => value === earlier[id]),
    );
    if (!question && !recalled) return { ...result, remembered };
    const answer =
      question &&
      tryAnswers(question, (value) => attempt({ ...choices, [question.setting]: value }), money);
    if (question && typeof answer === 'string') choices[question.setting] = answer;
    else if (recalled) {
      choices[recalled.id] = earlier[recalled.id] ?? '';
      remembered.push(recalled.id);
    } else {
      result.guesses.question = answer as Question;
      return { ...result, remembered };
    }
  }
}
