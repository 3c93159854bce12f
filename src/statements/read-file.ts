import type { MoneyFormat } from '../format/money-format';
import { resolveDoubts } from './doubts';
import type { Attempt } from './doubts';
import { notesOn } from './file-notes';
import { readFormat } from './formats/read-format';
import { guessesWith } from './common/guesses';
import type { Guesses } from './common/guesses';
import { accountsOf } from './common/reading';
import type { AccountReading, Reading } from './common/reading';
import { Refusal } from './common/refusal';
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

/** A short key (an FNV-1a hash), so that nothing of the file itself is stored with its answers. */
function keyOf({ layout }: Reading): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < layout.length; at++)
    hash = Math.imul(hash ^ layout.charCodeAt(at), 0x1000193);
  return `layout-${(hash >>> 0).toString(36)}`;
}

export function readFile(file: StatementFile, money: MoneyFormat, onParsed: () => void): ReadFile {
  function attempt(choices: Choices): Attempt {
    const guesses = guessesWith(choices);
    try {
      const found = readFormat(file.bytes, money.decimals, guesses);
      onParsed();
      return {
        guesses,
        reading: 'rows' in found ? readTable(found, money.currency, guesses) : found,
      };
    } catch (error) {
      guesses.question = null;
      const refusal =
        error instanceof Refusal ? error : new Refusal('This file could not be read.');
      return { guesses, refusal: refusal.message };
    }
  }

  const earlierAnswers = (reading: Reading): Choices => file.answers?.[keyOf(reading)] ?? {};
  const { guesses, reading, refusal, remembered } = resolveDoubts(
    attempt,
    file.choices,
    earlierAnswers,
    money,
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
  return { ...common, ...accountsOf(reading.sections, money.decimals), ...notesOn(reading, money) };
}
