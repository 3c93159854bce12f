import { fold } from '../common/fold';
import type { TransactionType } from '../common/transaction';

// Every pattern here is matched against folded text.

const INCOME =
  /payroll|salar|salaire|wages|gehalt|\blohn|\blon\b|nomina|stipendio|salaris|wynagrodzenie|\bmzda|\bpalkka|\bmaas\b|зарплат|工资|給与|급여|refund|cash ?back (reward|bonus|earned)|^cashback|\brewards?\b|reembols|rimborso|estorno|terugbetaling|возврат|退款|返金|thank you|deposit|\binterest(?! charge)|eingang|bijschrijving|ontvangen|ingreso|accredito|incoming|received|\brecu\b|recibid|\babono\b|devolucion|recebid|gutschrift|erstattung|rembours|(?<!direct debit |purchase )\b(transfer|payment|paid|money)( in)? from\b|\b(transfer|paid|money) in\b|credit\b(?! ?card)/;
const OUTGOING =
  /\b(payment|paid|transfer|sent|order|debit) (to|at|out)\b|purchase|withdrawal|standing order|zahlung an|afschrijving|\b(debit|card|pos|atm|bill|fee|charge|outgoing|contactless)\b|kartenzahlung|lastschrift|dauerauftrag|abbuchung|\b(carte|prlv|achat|paiement|retrait|compra|pago|kortkop|betaling)\b/;
/** After these words comes a name, whose own words say nothing of the direction. */
const PAID_TO = /^(?:[a-z]+ ){0,2}(?:payment|purchase|debit|order|transfer|withdrawal) (?:to|at) /;

/** -1 where a row's words say money out, 1 where they say money in, and otherwise 0. */
export function directionInWords(text: string): number {
  const folded = fold(text);
  const paidTo = folded.split(' · ').find((cell) => PAID_TO.test(cell));
  if (INCOME.test(PAID_TO.exec(paidTo ?? '')?.[0] ?? folded)) return 1;
  return OUTGOING.test(folded) ? -1 : 0;
}

/** The first that matches wins, so that "Card refund" is a refund and "ATM fee" a fee. */
const TYPES: [TransactionType, RegExp][] = [
  ['refund', /refund|reversal|^return$|storno|erstattung|rembours|devoluc|rimborso|terugboek/],
  ['fee', /\bfees?\b|service charge|entgelt|gebuhr|\bfrais|comm?ision|avgift|poplatek|^chg$/],
  ['interest', /interest|zinsen|interet|^rente$/],
  ['income', /payroll|salar|gehalt|\blohn|nomina/],
  [
    'cash',
    /\batm\b|^cash\b|^cpt$|geldautom|bargeld|retrait|kontant|cajero|bankomat|prelievo|saque/,
  ],
  ['standing-order', /standing order|dauerauftrag|periodieke|virement perm|^st?o$/],
  [
    'card',
    /\bpos\b|purchase|card\b|^(sale|deb|vis)$|kart|carte|betaalauto|contactless|kortk|tarjeta|compra/,
  ],
  ['direct-debit', /direct.?debit|lastschrift|incasso|prelevement|prlv|domicili|autogiro|^d\/?d$/],
  ['cheque', /^check\b|cheque|^chq$|scheck/],
  [
    'transfer',
    /transfer|xfer|^tfr$|berweisung|umbuchung|virement|over(boek|schrijv)|bonifico|przelew|overfor/,
  ],
];

/** The type that a bank's own label, such as "Standing order", stands for. */
export function typeInWords(label: string): TransactionType | null {
  const folded = fold(label);
  return TYPES.find(([, pattern]) => pattern.test(folded))?.[0] ?? null;
}

const BANK_WORD = new RegExp(
  `^(${[
    'pos|eftpos|eft|ach|atm|idp|pin|chip|card|(check|debit|master) ?card|visa|maestro|interac',
    'purchases?|payments?|pmt|debit|credit|withdrawal|deposit|transfer|transaction|sale|point',
    'direct|standing|order|bill|faster|online|internet|electronic|external|recurring|cash|bank',
    'contactless|mobile|wallet|retail|signature|(pre)?authori[sz]ed|domestic|foreign|misc|other',
    'international|merchant|refund|outgoing|incoming|unknown|notprovided|nonref|null|none|na',
    'of|to|at|on|in|by|with|and|de|par|en|con|com|per|med|x+',
    'sepa|karten?(zahlung|umsatz|einsatz|verfugung)?|(basis|folge|erst)?lastschrift|zahlung',
    'ue?berweisung|dauerauftrag|gutschrift|girocard|debitkarte|einkauf|belastung',
    'ordre|banking|paiement|achat|carte|cb|virement|prelevement|prlv|retrait|facture',
    'betaalautomaat|betaalpas|pinbetaling|betaling|incasso|overboeking|overschrijving|ideal',
    'compra|pago|pagamento|tarjeta|cartao|carta|debito|recibo|transferencia|bonifico|acquisto',
    'kort(kop|kjøp|køb|betalning)?|varekjøp|korttiosto|platba|kartou|płatnosc|karta|transakcja',
    'zakup|przelew|vasarlas|покупка|оплата',
  ].join('|')})$`,
);

/** The words of a text that could be a name: without codes, and without the bank's own words. */
export function nameWords(text: string): string[] {
  const words = fold(text)
    .replace(/\b(apple|google|samsung) pay\b/g, '')
    .match(/[\p{L}\p{M}\d]{2,}/gu);
  return words?.filter((word) => !/\d\D*\d|^\d/.test(word) && !BANK_WORD.test(word)) ?? [];
}
