const FIRST_WORDS =
  'JUNIPER ALDER MAPLE HARBOR COPPER WILLOW GRANITE MEADOW LANTERN ORCHARD SUMMIT RIVER CEDAR ' +
  'AMBER FALCON MÖWE CLOVER BRAMBLE HERON SAFFRON PEBBLE THISTLE BEACON MARLIN QUARRY';
const SECOND_WORDS = 'HILL LANE CORNER YARD BAY GATE PARK FIELD';
const TRADES = 'COFFEE BAKERY MARKET GRILL BOOKS PHARMACY FUEL DELI PIZZA FITNESS';
const TOWNS = ['SPRINGFIELD IL', 'PORTLAND OR', 'SAN MATEO CA', 'AUSTIN TX'];
const PREFIXES = ['', '', '', 'SQ *', 'TST* ', 'PAYPAL *', 'AplPay '];
const DAYS = 3 * 365;

function seededRandom(seed: number): () => number {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

export interface MadeUpRow {
  /** YYYY-MM-DD */
  date: string;
  description: string;
  reference: number;
  isBooked: boolean;
  /** In cents, as is the balance after it. */
  amount: number;
  balance: number;
}

/** Three years of a made-up account with up to 2,000 merchants. The same on every call. */
export function madeUpRows(rows: number): MadeUpRow[] {
  const random = seededRandom(20270104);
  const below = (limit: number): number => Math.floor(random() * limit);
  const pick = (list: string[]): string => list[below(list.length)] ?? '';
  const merchants = TRADES.split(' ')
    .flatMap((trade) => SECOND_WORDS.split(' ').map((second) => `${second} ${trade}`))
    .flatMap((ending) => FIRST_WORDS.split(' ').map((first) => `${first} ${ending}`))
    .map((name) => ({ name: pick(PREFIXES) + name, town: pick(TOWNS), price: 250 + below(3000) }));

  let balance = 500_000;
  return Array.from({ length: rows }, (_, row) => {
    const date = new Date(Date.UTC(2024, 0, 1 + Math.floor((row * DAYS) / rows))).toISOString();
    const [, month, day] = date.split(/[-T]/);
    // A few merchants take most payments, as in life.
    const merchant = merchants[Math.floor(random() ** 4 * merchants.length)];
    const isPay = row % 50 === 49;
    const amount = isPay ? 92_000 : -((merchant?.price ?? 0) + below(4) * 50);
    const code = pick([`#${1000 + below(20)}`, `P${1e7 + below(9e7)}`, `${1e5 + below(9e5)}`]);
    const description = isPay
      ? 'EXAMPLE LTD PAYROLL'
      : `${pick(['', `CHECKCARD ${month}${day} `])}${merchant?.name} ${code} ${merchant?.town}`;
    const isBooked = row % 500 !== 250;
    if (isBooked) balance += amount;
    return {
      date: date.slice(0, 10),
      description,
      reference: 7e9 + row,
      isBooked,
      amount,
      balance,
    };
  });
}

export const inUnits = (cents: number): string => (cents / 100).toFixed(2);

export function cellsOf({
  date,
  description,
  reference,
  isBooked,
  amount,
  balance,
}: MadeUpRow): string[] {
  const [year, month, day] = date.split('-');
  const status = isBooked ? 'Posted' : 'Declined';
  return [
    `${month}/${day}/${year}`,
    description,
    `${reference}`,
    status,
    inUnits(amount),
    inUnits(balance),
  ];
}

export const HEADER = ['Date', 'Description', 'Reference', 'Status', 'Amount', 'Balance'];

export function writeCsv(rows: MadeUpRow[]): string {
  const lines = rows.map((row) => cellsOf({ ...row, description: `"${row.description}"` }));
  return `${[HEADER, ...lines].join('\r\n')}\r\n`;
}
