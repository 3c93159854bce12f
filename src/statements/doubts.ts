import { greatest, group, max } from 'd3-array';
import { dateOfDay } from '../domain/calendar';
import { textOf } from './common/cell-text';
import { countWhere } from './common/counting';
import type { Answer, Choices, Guesses, Question, RowAsRead } from './common/guesses';
import { prefer } from './common/ranking';
import { minorUnits } from './common/reading';
import type { Entry, Reading } from './common/reading';
import type { Refused } from './common/refusal';
import type { Row } from './common/transaction';

/** One way of reading a file: the guesses made, and what came of them unless it was refused. */
export interface Attempt {
  guesses: Guesses;
  reading?: Reading;
  refusal?: Refused;
}

/** What an answer would make of a file. Only this is kept, so that a large file is held once. */
interface Outcome {
  option: Answer;
  /** Equal for answers that give the same payments. */
  fingerprint: number;
  /** 2 if the bank's figures confirm it, 1 if they would with every sign turned round too. */
  proof: number;
  /** By line. A row that is not counted has a value of zero. */
  days: Int32Array;
  values: Float64Array;
  /** The answer only leads to further questions. */
  isPutOff: boolean;
}

const MOST_TRIALS = 12;

const entriesOf = (reading?: Reading): Entry[] =>
  (reading?.sections ?? []).flatMap(({ entries }) => entries);

function outcomeOf(option: Answer, setting: string, { reading, guesses }: Attempt): Outcome {
  const isPutOff = guesses.settings.some(({ id }) => id.startsWith(`${setting}:`));
  const counted = entriesOf(isPutOff ? undefined : reading).filter(
    ({ day, value, reason }) => day && value && !reason,
  );
  const lines = (max(counted, ({ source }) => source.line) ?? 0) + 1;
  const [days, values] = [new Int32Array(lines), new Float64Array(lines)];
  let fingerprint = Number(isPutOff);
  for (const { day, value, source } of counted) {
    days[source.line] = day;
    values[source.line] = value;
    if (value < 0)
      fingerprint = (fingerprint * 31 + day * 7919 - Math.round(value * 1e3)) % 2 ** 45;
  }
  const balance = reading?.balance;
  let proof = balance && !balance.difference ? 1 + Number(!!balance.confirmsSigns) : 0;
  if (reading?.matchesPrintedTotal) proof = 2;
  return { option, fingerprint, proof: counted.length && proof, days, values, isPutOff };
}

/**
 * Adds real rows to a question: the one on which its answers differ most, as each would read it,
 * and for each answer a payment that sets it apart.
 */
function withRows(
  question: Question,
  outcomes: Outcome[],
  rows: Row[],
  decimals: number,
): Question {
  const compared = outcomes.filter(({ isPutOff }) => !isPutOff);
  const rivalsOf = ({ days, values }: Outcome, { line }: Row): number =>
    countWhere(
      compared,
      (other) =>
        (other.values[line] ?? 0) !== (values[line] ?? 0) ||
        (other.days[line] ?? 0) !== (days[line] ?? 0),
    );
  const asRead = ({ days, values }: Outcome, row: Row): RowAsRead => ({
    line: row.line,
    text: textOf(row),
    date: dateOfDay(days[row.line] ?? 0),
    amount: minorUnits(values[row.line] ?? 0, decimals),
  });
  const counted = rows.filter(({ line }) => compared.some(({ values }) => values[line]));
  const shared = greatest(counted, (row) =>
    compared.reduce((total, outcome) => total + rivalsOf(outcome, row), 0),
  );
  if (!shared) return question;
  const options = compared.map((outcome): Answer => {
    const own = greatest([shared, ...counted], (row) => {
      const isSpent = (outcome.values[row.line] ?? 0) < 0;
      return rivalsOf(outcome, row) * (isSpent ? MOST_TRIALS : 1);
    });
    const [sharedRow, ownRow] = [asRead(outcome, shared), asRead(outcome, own ?? shared)];
    return { ...outcome.option, sharedRow, ownRow };
  });
  const putOff = outcomes.flatMap(({ isPutOff, option }) => (isPutOff ? option : []));
  return { ...question, options: [...options, ...putOff] };
}

/**
 * Tries each answer to a question. Gives the value of the one that the file itself bears out, or
 * else the question to put to the person.
 */
function tryAnswers(
  question: Question,
  reading: Reading,
  attempt: (value: string) => Attempt,
  decimals: number,
): string | Question {
  const { setting, options, isBeyondBalance } = question;
  // An encoding changes no figure, and its options already show a word read each way.
  if (setting === 'encoding') return question;
  const outcomes = options
    .slice(0, MOST_TRIALS)
    .map((option) => outcomeOf(option, setting, attempt(option.value)));
  const proof = Math.max(...outcomes.map((outcome) => outcome.proof));
  const best = prefer(outcomes, (outcome) => outcome.proof === proof && !isBeyondBalance);
  const different = [...group(best, ({ fingerprint }) => fingerprint).values()].flatMap((same) =>
    same.slice(0, 1),
  );
  if (different.length === 1 && outcomes.length > 1) return (different[0] as Outcome).option.value;
  // The lines of a second sheet start again from 1, and an outcome keeps the last row of each.
  const rows = new Map(entriesOf(reading).map(({ source }) => [source.line, source]));
  return withRows(question, different, [...rows.values()], decimals);
}

/**
 * Reads a file until it has no question left that can be answered without the person: by an
 * earlier answer for the same layout, by the bank's figures, or by making no difference.
 */
export function resolveDoubts(
  attempt: (choices: Choices) => Attempt,
  given: Choices,
  earlierAnswers: (reading: Reading) => Choices,
  decimals: number,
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
    const answering = (value: string): Attempt =>
      attempt({ ...choices, [question?.setting ?? '']: value });
    const answer = question && tryAnswers(question, result.reading, answering, decimals);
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
