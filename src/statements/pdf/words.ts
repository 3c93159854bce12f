import { fold } from '../common/fold';
import { directionOfMark } from '../fields/marks';
import { IN_NAME, OUT_NAME } from '../table/words';

// Every pattern here is matched against folded text.
// Words only propose a reading. The statement's own figures prove it.

/** What a line that is no payment calls its figure. */
export type Label = 'opening' | 'closing' | 'carried' | 'balance' | 'total';

const BALANCE = '(balance|saldo|solde|kontostand|kontosaldo|zustatek|egyenleg|bakiye|остаток)';
/** Anything else after a label makes it a payment's name, as in "Balance transfer". */
const THEN =
  '(?=\\W*(\\d|$)| (as|at|on|of|from|for|am|au|al|a|em|en|op|per|vom|zum|na|di|del?|do|du|in|this|crediteur|debiteur|contabile|eur|usd|gbp|chf)\\b| ?[:(])';
const LABELS: [Label, RegExp][] = [
  [
    'opening',
    new RegExp(
      `((opening|beginning|starting|start|previous|prior|last|ancien|alter|vorheriger|vorig|oud|ingaende|inngaende|pocatecni|nyito) (statement |account |ledger )?${BALANCE}|(anfangs|begin|start|alku|alg)(saldo|bestand)|${BALANCE} (anterior|ini[tcz]ial?e?|precedente?|poczatkowe|from (previous|last) statement|forward))${THEN}`,
    ),
  ],
  [
    'closing',
    new RegExp(
      `((closing|ending|end|final|new|nouveau|neuer|nieuw|nuevo|novo|nuovo|utgaende|konecny|zaro) (statement |account |ledger )?${BALANCE}( total)?|(end|eind|schluss|slut|loppu?)(saldo|bestand)|${BALANCE} (finale?|actual|atual|koncowe))${THEN}`,
    ),
  ],
  [
    'carried',
    /(brought|carried) (forward|over)|\bbalance [bc]\/?f|^(ubertrag|vortrag|a reporter|report|riporto|a riportare|suma y sigue|(a )?transporta?[re]?)(?=\W*(\d|$)| (auf|von|de|du|da)\b)/,
  ],
  [
    'total',
    /^(sub-?|sous-|zwischen|gesamt)?(totaa?l(s|e|i|es|t)?|totaux|summe|summa|suma|gesamt|razem|celkem|yhteensa|toplam|итого)(?![\p{L}])|\b(sub)?totals?\W*$|合計|合计/u,
  ],
  [
    'balance',
    new RegExp(
      `^((daily|day end|available|current|account|statement|your) )?${BALANCE}${THEN}|^(残高|余额)`,
    ),
  ],
];

export function labelOf(text: string): Label | undefined {
  const folded = fold(text);
  return LABELS.find(([, pattern]) => pattern.test(folded))?.[0];
}

const either = (isOut: boolean, isIn: boolean): number => Number(isIn) - Number(isOut);

/** -1 for a column of money out, 1 for money in, and otherwise 0. */
export function directionOfColumn(name: string): number {
  const folded = fold(name);
  const isIn = IN_NAME.test(folded) || /\b(paid|money|payments?) in\b|receipts/.test(folded);
  return either(OUT_NAME.test(folded), isIn) || (isIn ? 0 : directionOfMark(name));
}

const OUT_HEADING =
  /\b(withdrawals|debits|purchases|fees|charges|checks|cheques|subtractions|interest charged|cash advances|(money|paid|payments) out|belastungen|abbuchungen|ausgaben|ausgange|lastschriften|retraits|achats|prelevements|depenses|frais|cargos|retiros|compras|gastos|comisiones|debitos|saques|saidas|despesas|addebiti|uscite|afschrijvingen|uitgaven|uttag)\b/;
const IN_HEADING =
  /\b(deposits|credits|additions|refunds|refunded|(money|paid|payments) in|gutschriften|einzahlungen|einnahmen|eingange|depots|versements|recus|abonos|depositos|ingresos|creditos|entradas|accrediti|entrate|bijschrijvingen|insattningar)\b/;
const LONGEST_HEADING = 60;

/** The same for the heading of a section. "Payments" alone says nothing, since a card's are money in. */
export function directionOfHeading(text: string): number {
  const folded = text.length > LONGEST_HEADING ? '' : fold(text);
  return either(OUT_HEADING.test(folded), IN_HEADING.test(folded));
}

/** The heading of a table that may list something other than booked payments. */
export const ASIDE_HEADING =
  /pending|upcoming|scheduled|not yet|summary|rates?\b|year.to.date|instal+ments|vorgemerkt|ubersicht|a venir|recapitulatif|pendiente|resum[eo]|proxim|futur|riepilogo/;
export const CARD_WORDS =
  /minimum (payment|amount|repayment)|credit limit|credit card (statement|account)|kreditkartenabrechnung|mindestbetrag|paiement minimum|pago minimo|pagamento minimo/;

const ACCOUNT_NUMBER =
  /\b[a-z]{2}\d\d(?: ?[\da-z]{4}){2}(?: ?\d{1,4}){1,6}\b|(?:account|acct|konto|compte|cuenta|conta|conto|rekening)(?:nummer)?\b\D{0,22}?(\d[\d -]{4,}\d)(?![\d]*[.,/]\d)/;

export function accountNumberIn(text: string): string | undefined {
  const [whole, number = whole] = ACCOUNT_NUMBER.exec(fold(text)) ?? [];
  const compact = number?.replace(/[ -]/g, '').toUpperCase();
  return compact && /\d{6}/.test(compact) && !/^\d+-\d\d-\d+$/.test(number ?? '')
    ? compact
    : undefined;
}
