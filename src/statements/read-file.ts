import type { MoneyFormat } from '../format/money-format';
import { CONFIRMED, confirmationOf } from './confirming';
import { resolveDoubts } from './doubts';
import type { Attempt } from './doubts';
import { notesOn } from './file-notes';
import { readFormat } from './formats/read-format';
import { guessesWith } from './common/guesses';
import type { Guesses } from './common/guesses';
import { accountsOf } from './common/reading';
import type { AccountReading, Reading } from './common/reading';
import { Refusal } from './common/refusal';
import { shortKey } from './common/short-key';
import { readPdf } from './pdf/read-pdf';
import type { Choices, FileReport, StatementFile } from './report';
import { readTable } from './table/read-table';

/** One file by itself, before it is compared with the others. */
export interface ReadFile extends Omit<
  FileReport,
  'question' | 'settings' | 'payments' | 'spent' | 'sample'
> {
  guesses: Guesses;
  accounts: AccountReading[];
}

const keyOf = ({ layout }: Reading): string => `layout-${shortKey(layout)}`;

export function readFile(file: StatementFile, money: MoneyFormat, onParsed: () => void): ReadFile {
  function attempt(choices: Choices): Attempt {
    const guesses = guessesWith(choices);
    try {
      const found = file.pdf
        ? readPdf(file.pdf, money.decimals, guesses)
        : readFormat(file.bytes, money.decimals, guesses);
      onParsed();
      return {
        guesses,
        reading: 'rows' in found ? readTable(found, money.currency, guesses) : found,
      };
    } catch (error) {
      guesses.question = null;
      const refusal = error instanceof Refusal ? error : new Refusal({ code: 'unreadable' });
      return { guesses, refusal: refusal.refused };
    }
  }

  const earlierAnswers = (reading: Reading): Choices => file.answers?.[keyOf(reading)] ?? {};
  const { guesses, reading, refusal, remembered } = resolveDoubts(
    attempt,
    file.choices,
    earlierAnswers,
    money.decimals,
  );
  const common = {
    name: file.name,
    refusal: refusal ?? null,
    guesses,
    layout: reading ? keyOf(reading) : null,
    remembered,
  };
  if (!reading || guesses.question) {
    return {
      ...common,
      accounts: [],
      leftOut: [],
      currency: null,
      currencyNote: null,
      balance: null,
      warnings: [],
    };
  }
  const read = {
    ...common,
    ...accountsOf(reading.sections, money.decimals),
    ...notesOn(reading, money),
  };
  if (!reading.needsConfirming) return read;
  const confirmation = confirmationOf(read.accounts, file.choices[CONFIRMED]);
  return { ...read, confirmation, accounts: confirmation.isGiven ? read.accounts : [] };
}
