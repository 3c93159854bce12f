/** The last five languages' words for balances are not known to the reader. */
export const TONGUES = {
  en: [
    'en-US',
    'Date',
    'Details',
    'Amount',
    'Paid out',
    'Paid in',
    'Balance',
    'Opening balance',
    'Closing balance',
    'Total',
  ],
  de: [
    'de',
    'Datum',
    'Vorgang',
    'Betrag',
    'Soll',
    'Haben',
    'Saldo',
    'Alter Kontostand',
    'Neuer Kontostand',
    'Summe',
  ],
  fr: [
    'fr',
    'Date',
    'Libellé',
    'Montant',
    'Débit',
    'Crédit',
    'Solde',
    'Ancien solde',
    'Nouveau solde',
    'Total',
  ],
  es: [
    'es',
    'Fecha',
    'Concepto',
    'Importe',
    'Cargos',
    'Abonos',
    'Saldo',
    'Saldo anterior',
    'Saldo final',
    'Total',
  ],
  pt: [
    'pt-BR',
    'Data',
    'Histórico',
    'Valor',
    'Saídas',
    'Entradas',
    'Saldo',
    'Saldo inicial',
    'Saldo final',
    'Total',
  ],
  nl: [
    'nl',
    'Datum',
    'Omschrijving',
    'Bedrag',
    'Af',
    'Bij',
    'Saldo',
    'Beginsaldo',
    'Eindsaldo',
    'Totaal',
  ],
  cy: [
    'en-GB',
    'Dyddiad',
    'Manylion',
    'Swm',
    'Allan',
    'I mewn',
    'Gweddill',
    'Gweddill agoriadol',
    'Gweddill terfynol',
    'Cyfanswm',
  ],
  sw: [
    'en-GB',
    'Tarehe',
    'Maelezo',
    'Kiasi',
    'Kutoa',
    'Kuweka',
    'Salio',
    'Salio la mwanzo',
    'Salio la mwisho',
    'Jumla',
  ],
  is: [
    'de',
    'Dags',
    'Skýring',
    'Upphæð',
    'Úttekt',
    'Innborgun',
    'Staða',
    'Upphafsstaða',
    'Lokastaða',
    'Samtals',
  ],
  lt: [
    'fr',
    'Diena',
    'Paskirtis',
    'Kiekis',
    'Išmoka',
    'Įmoka',
    'Likutis',
    'Pradinis likutis',
    'Galutinis likutis',
    'Iš viso',
  ],
  eu: [
    'es',
    'Eguna',
    'Azalpena',
    'Zenbatekoa',
    'Zorra',
    'Hartzekoa',
    'Gerakina',
    'Hasierakoa',
    'Amaierakoa',
    'Guztira',
  ],
};

const SHOPS = ['TEASEL CAFE', 'LINNET BAKERY 24', 'SORREL MARKET', 'TOTAL FUEL', 'YARROW PIZZA'];
const START = Date.UTC(2025, 11, 14);
const dateOn = (day) => new Date(START + day * 864e5);

/** Rows of [day, cents], where money out is negative, as each kind of statement would print them. */
export function statementOf(kind, tongue, moves, opening) {
  const [locale, date, details, amount, out, into, balance, opens, closes, total] = TONGUES[tongue];
  const money = (cents) =>
    (cents / 100).toLocaleString(locale, { minimumFractionDigits: 2 }).replace(/\s/g, ' ');
  const on = (day, year) =>
    dateOn(day).toLocaleDateString(locale, {
      day: '2-digit',
      month: '2-digit',
      year,
      timeZone: 'UTC',
    });
  let now = opening;
  const rows = moves.map(([day, cents], at) => ({
    day,
    cents,
    size: money(Math.abs(cents)),
    name: cents < 0 ? SHOPS[at % SHOPS.length] : 'HALDEN PAYROLL',
    after: (now += cents),
    isFirst: moves[at - 1]?.[0] !== day,
    isLast: moves[at + 1]?.[0] !== day,
  }));
  const [spent, received] = [
    rows.filter(({ cents }) => cents < 0),
    rows.filter(({ cents }) => cents > 0),
  ];
  const sumOf = (some) => money(Math.abs(some.reduce((all, { cents }) => all + cents, 0)));
  const start = ({ day, name }) => [
    [40, on(day)],
    [110, name],
  ];
  const head = (...names) => [[40, date], [110, details], ...names];
  const ends = (from, to) => [
    [
      [110, opens],
      [-550, from],
    ],
    [
      [110, closes],
      [-550, to],
    ],
  ];
  const [first, last] = ends(money(opening), money(now));
  const signed = (write) => [
    head([-550, amount]),
    first,
    ...rows.map((row) => [...start(row), [-550, write(row)]]),
    last,
  ];
  const section = (name, some) =>
    some.length
      ? [
          [[40, name]],
          head([-550, amount]),
          ...some.map((row) => [...start(row), [-550, row.size]]),
          [
            [40, total],
            [-550, sumOf(some)],
          ],
        ]
      : [];
  const bodies = {
    'two columns, a date and a balance a day': () => [
      head([-390, out], [-470, into], [-550, balance]),
      first,
      ...rows.map((row) => [
        [40, row.isFirst ? on(row.day, 'numeric') : ''],
        [110, row.name],
        [row.cents < 0 ? -390 : -470, row.size],
        [row.cents < 0 ? -470 : -390, '-'],
        [-550, row.isLast ? money(row.after) : ''],
      ]),
      last,
    ],
    'newest first, with foreign amounts below': () => [
      first,
      last,
      head([-470, amount], [-550, balance]),
      ...rows
        .toReversed()
        .flatMap((row) => [
          [...start(row), [-470, money(row.cents)], [-550, money(row.after)]],
          [[110, `${on(row.day, 'numeric')} USD ${money(1999)} 1,0841`]],
        ]),
    ],
    'no signs, and a running balance': () => [
      head([-470, amount], [-550, balance]),
      first,
      ...rows.map((row) => [...start(row), [-470, row.size], [-550, money(row.after)]]),
      last,
    ],
    'two columns and their totals': () => [
      head([-470, out], [-550, into]),
      first,
      ...rows.map((row) => [...start(row), [row.cents < 0 ? -470 : -550, row.size]]),
      [
        [110, total],
        [-470, sumOf(spent)],
        [-550, sumOf(received)],
      ],
      last,
    ],
    'trailing minus': () => signed(({ size, cents }) => size + (cents < 0 ? '-' : ' ')),
    brackets: () => signed(({ size, cents }) => (cents < 0 ? `(€ ${size})` : `€ ${size}`)),
    sections: () => [first, last, ...section(into, received), ...section(out, spent.toReversed())],
    card: () => [
      ...ends(money(9e6 - opening), money(9e6 - now)),
      head([-530, amount]),
      ...rows.map((row) => [...start(row), [-530, row.size], [535, row.cents > 0 ? 'CR' : '']]),
    ],
  };
  return [
    [
      [40, 'Halden Bank'],
      [350, `${on(0, 'numeric')} - ${on(30, 'numeric')}`],
    ],
    ...bodies[kind](),
  ];
}

export const KINDS = [
  'two columns, a date and a balance a day',
  'newest first, with foreign amounts below',
  'no signs, and a running balance',
  'two columns and their totals',
  'trailing minus',
  'brackets',
  'sections',
  'card',
];
