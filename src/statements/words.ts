/** Lower case without accents. Every pattern in this file is matched against folded text. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  return /[^ -~]/.test(lower)
    ? lower
        .normalize('NFD')
        .replace(/[\u0300-\u036f]/g, '')
        .normalize()
    : lower;
}

// Column names are only hints: the cells decide where they can.
export const AMOUNT_NAME =
  /amount|amt|^value$|monto|betrag|bedrag|montant|import[eo]|valor|bel[oø]p|kwota|castka|summa|gross|сумма|金[额額]/;
export const OUT_NAME =
  /deb[ie]t|withdr|\bout|spent|charge|\b(soll|af|dr)\b|ausg|belast|cargo|uscit/;
export const IN_NAME = /[ck]redit|deposit|\b(in|haben|bij|cr)$|receiv|eing|gutschr|abono|entra/;
export const BESIDE_AMOUNT_NAME =
  /\bbal|sald|solde|kontostand|fee|gebuhr|orig|foreign|rate|tax|cashb/;
export const POSTING_NAME = /post|book|buchung|clear|complet/;
export const PAYEE_NAME = /payee|merchant|counterpart|empfang|begu|benefici|^na+me?\b/;
export const DESCRIPTION_NAME = /descri|schr[ei]|narrat|libell|concept|te[xk]st?|detail|memo|zweck/;
export const LABEL_NAME =
  /[ck]ategor|typ|account|holder|member|city|address|stat|extended|code|\bid/;

export const OUT_MARK =
  /^(-|d[rb]?|dbit|deb[ie]to?|s|soll|af|out|ausgang|cargo|withdrawal|expense|purchase|sale)\.?$/;
export const IN_MARK =
  /^(\+|cr?|k|crdt|[ck]redito?|h|haben|bij|in|eingang|abono|deposit|income|refund|return)\.?$/;

export const isMark = (value: string): boolean => OUT_MARK.test(value) || IN_MARK.test(value);

export const INCOME =
  /payroll|salar|wages|gehalt|lohn|nomina|refund|thank you|deposit|\binterest|incoming|received|credit\b(?! ?card)/;

export const BOOKED = /^(book|post|clear|compl|reconc|settl|paid|succ|approv|gebucht)/;
export const NOT_BOOKED =
  /^(pend(ing|[ie]+nte)|declin|reve?r[st]|cancel|fail|reje[ct]|denied|void|(on )?hold$|processing$|(authori[sz]|reserv)(e\w+|ation)$|ausstehend|abgelehnt|storn|en (attente|cours)|re[fc]us|ann?ul|rechaz|in (attesa|behandeling)|rifiut|geweigerd)|vorgemerkt/;

export const TOTAL_LINE = /^(totaa?le?s?|summe|gesamt)( (spen|amou|for |pa|out).*)?:?$/;
export const BALANCE_LINE =
  /^((opening|closing|beginning|starting|ending|previous|daily|available|current|account|statement|ledger|ancien|nouveau|alter|neuer) )?(balance|(anfangs|end|begin|eind|schluss)?saldo|solde|kontostand)( ?[^a-z ]|$| (as|at|on|am|au|al|per|vom|[bc]\/?f|brought|carried|forward|anterior|ini[a-z]+|finale?|do dia)\b)|^total (deb|cred)/;

/** Payments that are not everyday spending. */
export const BILL =
  /\b(rent|lettings?|mortgage|loan|insurance|tax|transfer\w*|xfer|tfr|savings|atm|cash withdrawal|check(?! ?card)|cheque|zelle|venmo|credit ca?rd(?! pur)|autopay|standing order|electric(ity)?|energy|utilit\w+|miete|huur|loyer|alquiler|affitto|hypothe\w+|virement|\w*berweisung|dauerauftrag|overboeking|bonifico|\w*versicherung)\b/;

/** Spending that advice should not start by cutting. */
export const ESSENTIAL =
  /\b(pharmac\w+|apothe+ke?|chemist|medical|clinic|dental|water (dept|co\w*|works)|fuel|petrol|oil|gas|grocer\w*|superm\w+|childcare|daycare|overdraft|fees?)\b/;

/** What banks put before a merchant's name. */
export const WRAPPER =
  /^(che?c?kcard|pos|eftpos|purchase|debit|dbt|payment|recurring|contactless|authori[sz]ed|(a|apl|apple|g|ggl|google)pay|withdrawal|upi|facture|betaalpas|visa|mastercard|ach|cb|paiement|achat|prlv|sepa|kartenzahlung|lastschrift|bea|compra|pago|pagamento)$/;
/** Part of a wrapper only in company: "CARD 1234", but not "CARD FACTORY". */
export const WRAPPER_FILLER =
  /^(card|crd|cd?|check|point|of|sale|apple|google|pay|carte|tarjeta|direct|ending|with|pin|to|at|on|in|en|par|du|con|ref|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)$/;

/** Kinds of business. These tell two merchants apart, so they are never taken for a town. */
export const TRADE =
  /^(caf+e|coffee|bar|pub|bakery|deli|grill|kitchen|pizza|restaurant|diner|house|market|shop|foods?|books|gym|fitness|studio|club|hotel|pharmacy|dental|salon|fuel|gas|parking|eats|prime|music)$/;

export const NAME_ENDING = /^(inc|llc|ltd|gmbh|bv|plc|store|stores|no|gbr?|uk|usa?|nld?|deu|fra?)$/;
export const STATE =
  /^(a[klrz]|c[aot]|d[ce]|fl|ga|hi|i[adln]|k[sy]|la|m[adinost]|n[cdehjmvy]|o[hknr]|pa|ri|s[cd]|t[nx]|ut|v[at]|w[aivy]|bc|qc|nsw|vic|qld)$/;
export const TOWN_OPENING = /^(san|santa|new|los|las|st|saint|fort|el)$/;
