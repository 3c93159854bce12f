import fc from 'fast-check';
import { pdfOf } from '../../../bench/write-pdf';
import { range, totals } from '../reading';
import { KINDS, statementOf, TONGUES } from './layouts';
import { DRAWINGS, pagesOf } from './pages';
import { readTexts, textOf } from './reading';

const read = (lines, choices?) => readTexts([{ pages: pagesOf(lines) }], 'USD', choices);
const outcomeOf = (report) =>
  report.refusal ?? report.question?.text ?? (report.confirmation ? 'to confirm' : totals(report));
const totalsOf = (moves) => {
  const spent = moves.filter(([, cents]) => cents < 0);
  return [spent.length, spent.reduce((all, [, cents]) => all - cents, 0)];
};
const MOVES = range(60).map((at) => [
  Math.floor(at / 2),
  at % 25 === 7 ? 181_237 + at : -(305 + ((at * 731) % 4000)),
]);

describe('a PDF statement in any language', () => {
  for (const kind of KINDS) {
    it(`is proven with no question: ${kind}`, () => {
      Object.keys(TONGUES).forEach((tongue, at) => {
        const drawing = Object.keys(DRAWINGS)[at % 5];
        const report = readTexts([
          { pages: pagesOf(statementOf(kind, tongue, MOVES, 12_345), { drawing }) },
        ]);
        expect([outcomeOf(report), report.period])
          .withContext(`${tongue}, ${drawing}`)
          .toEqual([totalsOf(MOVES), { from: '2025-12-14', to: '2026-01-13' }]);
      });
    });
  }

  it('is read from a real file however its text is drawn', async () => {
    for (const [at, drawing] of Object.keys(DRAWINGS).entries()) {
      const file = pdfOf(pagesOf(statementOf(KINDS[at], 'fr', MOVES, 12_345), { drawing }));
      expect(outcomeOf(readTexts([await textOf(file)])))
        .withContext(drawing)
        .toEqual(totalsOf(MOVES));
    }
  });

  it('never shows another total as right, even with a line lost or doubled', () => {
    const cents = fc.oneof(
      { weight: 5, arbitrary: fc.integer({ min: -20_000, max: -100 }) },
      fc.integer({ min: 50_000, max: 300_000 }),
    );
    const anyMoves = fc.array(fc.tuple(fc.nat(30), cents), {
      minLength: 3,
      maxLength: 60,
      size: 'max',
    });
    let counted = 0;
    fc.assert(
      fc.property(
        fc.constantFrom(...KINDS),
        fc.constantFrom(...Object.keys(TONGUES)),
        fc.constantFrom(...Object.keys(DRAWINGS)),
        anyMoves,
        fc.integer({ min: -50_000, max: 900_000 }),
        fc.option(fc.tuple(fc.nat(), fc.boolean()), { freq: 2 }),
        (kind, tongue, drawing, unsorted, opening, harm) => {
          const moves = unsorted.toSorted(([a], [b]) => a - b);
          const lines = statementOf(kind, tongue, moves, opening);
          const at = harm ? 1 + (harm[0] % (lines.length - 1)) : 0;
          if (harm) lines.splice(at, 1, ...(harm[1] ? [lines[at], lines[at]] : []));
          const report = readTexts([{ pages: pagesOf(lines, { drawing }) }]);
          if (report.refusal || report.question || report.confirmation) return report.spent === 0;
          counted++;
          return report.spent === totalsOf(moves)[1];
        },
      ),
      { seed: 24, numRuns: 300 },
    );
    expect(counted).toBeGreaterThan(100);
  });
});

describe('a PDF statement in sections', () => {
  const TITLE = [
    [40, 'Halden Bank'],
    [350, 'March 1, 2026 to March 31, 2026'],
  ];
  const HEAD = [
    [40, 'Date'],
    [110, 'Description'],
    [-550, 'Amount'],
  ];
  const row = (date, name, amount) => [
    [40, date],
    [110, name],
    [480, '$'],
    [-550, amount],
  ];
  const figure = (name, amount) => [
    [40, name],
    [-550, amount],
  ];
  const across = (...texts) => texts.map((text, at) => [40 + at * 85, text]);
  const balances = (from, to) => [figure('Beginning balance', from), figure('Ending balance', to)];
  const DEPOSITS = [[[40, 'Deposits']], HEAD, row('03/16', 'HALDEN PAYROLL', '900.00')];
  const WITHDRAWALS = [
    [[40, 'Withdrawals']],
    HEAD,
    row('03/20', 'TEASEL CAFE 03/19 NO 12.50', '4.10'),
    row('03/02', 'SORREL MARKET', '31.25'),
  ];
  const CHEQUES = [
    [[40, 'Checks paid']],
    across('Number', 'Date', 'Amount', 'Number', 'Date', 'Amount'),
    across('101', '03/05', '60.00', '103*', '03/21', '7.77'),
    across('102', '03/14', '120.00'),
  ];
  const DAILY = [
    [[40, 'Daily ledger']],
    across('Date', 'Amount', 'Date', 'Amount', 'Date', 'Amount'),
    across('03/02', '468.75', '03/14', '288.75', '03/20', '1,184.65'),
    across('03/05', '408.75', '03/16', '1,188.75', '03/21', '1,176.88'),
  ];
  const START = [TITLE, ...balances('500.00', '1,176.88'), ...DEPOSITS, ...WITHDRAWALS];

  it('counts cheques that stand two to a line, and no daily balance', () => {
    expect(outcomeOf(read([...START, ...CHEQUES, ...DAILY]))).toEqual([5, 22_312]);
  });

  it('counts once the cheques and fees that it lists twice', () => {
    const listed = [
      row('03/05', 'CHECK 101', '60.00'),
      row('03/14', 'CHECK 102', '120.00'),
      row('03/21', 'CHECK 103', '7.77'),
    ];
    const fees = [[[40, 'Fee summary']], HEAD, row('03/20', 'CARD FEE', '4.10')];
    expect(outcomeOf(read([...START, ...listed, ...CHEQUES, ...fees, ...DAILY]))).toEqual([
      5, 22_312,
    ]);
  });

  it('proves each of several accounts by its own balances and layout', () => {
    const savings = (closing) => [
      [[40, 'Savings']],
      ...balances('2,000.00', closing),
      across('Date', 'Details', '', 'Debit', 'Credit', 'Balance'),
      across('03/09', 'TRANSFER', '', '250.00', '-$0.00', '1,750.00'),
      across('03/31', 'INTEREST', '', '-$0.00', '1.05', '1,751.05'),
    ];
    expect(outcomeOf(read([...START, ...CHEQUES, ...savings('1,751.05')]))).toEqual([6, 47_312]);
    expect(outcomeOf(read([...START, ...CHEQUES, ...savings('1,700.00')]))).toBe('to confirm');
  });

  it('takes a card’s minus for money in', () => {
    const rows = [
      row('Mar 3', 'PAYMENT - THANK YOU', '-500.00'),
      row('Mar 4', 'TEASEL CAFE', '4.10'),
      row('Mar 9', 'NEW BALANCE', '80.00'),
      row('Mar 9', 'SORREL MARKET', '31.25'),
    ];
    const summary = [
      across('Previous balance', '', 'New balance'),
      across('$500.00', '', '$115.35'),
    ];
    expect(outcomeOf(read([TITLE, ...summary, HEAD, ...rows]))).toEqual([3, 11_535]);
  });

  it('finds amounts on the last line of their rows', () => {
    const report = read([
      TITLE,
      ...balances('50.00', '10.65'),
      [
        [40, 'Date'],
        [110, 'Details'],
        [-470, 'Paid out'],
        [-550, 'Balance'],
      ],
      [
        [40, '14 Mar 26'],
        [110, 'TEASEL CAFE'],
      ],
      [
        [110, 'TARNWICK'],
        [-470, '4.10'],
      ],
      [[110, 'SORREL MARKET']],
      [
        [110, 'OAKHAVEN'],
        [-470, '31.25'],
        [-550, '14.65'],
      ],
      [
        [40, '15 Mar 26'],
        [110, 'YARROW PIZZA'],
        [-470, '4.00'],
        [-550, '10.65'],
      ],
    ]);
    expect(report.sample.map(({ description }) => description)).toEqual([
      'TEASEL CAFE',
      'SORREL MARKET',
      'YARROW PIZZA',
    ]);
  });

  it('is proven by its totals where it has no balances', () => {
    const withTotal = (total) =>
      read([TITLE, ...DEPOSITS, ...WITHDRAWALS, figure('Total withdrawals', total)]);
    expect([outcomeOf(withTotal('35.35')), withTotal('35.35').balance.text]).toEqual([
      [2, 3535],
      'This matches the totals that the statement prints.',
    ]);
    expect(outcomeOf(withTotal('45.35'))).toBe('to confirm');
  });

  it('counts nothing that is unproven until just those rows are confirmed', () => {
    const { spent, confirmation } = read([TITLE, ...WITHDRAWALS]);
    const choices = { confirmed: confirmation.key };
    expect([spent, confirmation.rows.map(({ amount }) => amount)]).toEqual([0, [410, 3125]]);
    expect(read([TITLE, ...WITHDRAWALS], choices).spent).toBe(3535);
    expect(read([TITLE, ...WITHDRAWALS, row('03/25', 'TEASEL CAFE', '4.10')], choices).spent).toBe(
      0,
    );
  });

  it('says by how much the rows differ from the balance', () => {
    const { balance, spent } = read(START);
    expect([spent, balance.difference]).toEqual([0, 18_777]);
  });
});
