import { TRADES } from '../trades/trade';
import type { Trade } from '../trades/trade';
import { keyOfText } from '../word';

/** One spelling of a chain. The build writes these as lines, and the page reads them back. */
export interface BrandEntry {
  spelling: string;
  name: string;
  trade: Trade;
  /** Well enough known to be the chain whatever town or branch follows its name. */
  isFamous: boolean;
  /** A letter for each currency in which it trades, or none if it trades everywhere. */
  zones: string;
}

/** A statement shows its currency and not its country, so countries are grouped by currency. */
export const CURRENCIES =
  'USD GBP EUR CAD AUD NZD CHF SEK NOK DKK PLN CZK HUF RON INR ZAR MXN BRL SGD TRY PHP MYR AED HKD UAH'.split(
    ' ',
  );

const letter = (index: number): string => String.fromCharCode(97 + index);

/** Empty for a currency that is not listed. */
export function zoneOf(currency: string): string {
  return CURRENCIES.includes(currency) ? letter(CURRENCIES.indexOf(currency)) : '';
}

/** Banks write "The" and "and" or leave them out at will, so chains are found without them. */
export function spellingKey(spelling: string): string {
  return keyOfText(spelling.replace(/^the | and /gi, ''));
}

/** "Greggs|Db" or "AMZN|H|Amazon". The trade's letter is a capital for a famous chain. */
export function writeEntry({ spelling, name, trade, isFamous, zones }: BrandEntry): string {
  const code = letter(TRADES.indexOf(trade));
  const line = `${spelling}|${isFamous ? code.toUpperCase() : code}${zones}`;
  return name === spelling ? line : `${line}|${name}`;
}

export function readEntry(line: string): BrandEntry & { key: string } {
  const [spelling = '', codes = '', name = spelling] = line.split('|');
  return {
    key: spellingKey(spelling),
    spelling,
    name,
    trade: TRADES[codes.toLowerCase().charCodeAt(0) - 97] as Trade,
    isFamous: codes < 'a',
    zones: codes.slice(1),
  };
}
