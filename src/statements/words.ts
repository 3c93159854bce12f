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
  /amount|amt|betrag|bedrag|montant|import[eo]|valor|bel[oø]p|kwota|castka|summa|gross|сумма|金[额額]/;
export const OUT_NAME =
  /deb[ie]t|withdr|\bout|spent|charge|\b(soll|af|dr)\b|ausg|belast|cargo|uscit/;
export const IN_NAME = /[ck]redit|deposit|\b(in|haben|bij|cr)$|receiv|eing|gutschr|abono|entra/;
export const BESIDE_AMOUNT_NAME = /\bbal|sald|solde|kontostand|fee|gebuhr|orig|foreign|rate|tax/;
export const POSTING_NAME = /post|book|buchung|clear|complet/;
export const PAYEE_NAME = /payee|merchant|counterpart|empfang|begu|benefici|^na+me?\b/;
export const DESCRIPTION_NAME = /descri|schr[ei]|narrat|libell|concept|te[xk]st?|detail|memo|zweck/;
export const LABEL_NAME = /[ck]ategor|typ|account|holder|member|city|address|stat|extended|\bid/;

export const OUT_MARK =
  /^(-|d[rb]?|dbit|deb[ie]to?|s|soll|af|out|ausgang|cargo|withdrawal|expense|purchase|sale)\.?$/;
export const IN_MARK =
  /^(\+|cr?|k|crdt|[ck]redito?|h|haben|bij|in|eingang|abono|deposit|income|refund|return)\.?$/;

export const INCOME = /payroll|salar|wages|gehalt|lohn|nomina|refund|thank you|deposit|interest/;

export const NOT_BOOKED =
  /^(pend(ing|[ie]+nte)|declin|reve?r[st]|revers|cancel|fail|reje[ct]|denied|void|(on )?hold$|processing|authori[sz]|reserv|vorgemerkt|ausstehend|abgelehnt|storn|en (attente|cours)|refus|recus|annul|anulad|rechaz|in (attesa|sospeso|behandeling|afwachting)|rifiut|geweigerd|geannul|oczekuj|odrzuc|blokad|отклон|отмен|в обработке)/;

export const BALANCE_LINE =
  /^((opening|closing|beginning|starting|ending|previous|daily|available|current|account|statement|ledger|ancien|nouveau|alter|neuer) )?(balance|(anfangs|end|begin|eind|schluss)?saldo|solde|kontostand)( ?[^a-z ]|$| (as|at|on|am|au|al|per|vom|[bc]\/?f|brought|carried|forward|anterior|ini[a-z]+|finale?|do dia)\b)|^total (deb|cred)/;

/** Payments that are not everyday spending. */
export const BILL =
  /\b(rent|lettings?|mortgage|loan|insurance|tax|transfer\w*|xfer|tfr|savings|atm|withdrawal|check|cheque|zelle|venmo|credit ca?rd|autopay|standing order|electric(ity)?|energy|utilit\w+|miete|huur|loyer|alquiler|affitto|hypothe\w+|virement|\w*berweisung|dauerauftrag|overboeking|bonifico|\w*versicherung)\b/;

/** What banks put before a merchant's name. */
export const WRAPPER =
  /^(che?c?kcard|pos|eftpos|purchase|debit|dbt|payment|recurring|contactless|authori[sz]ed|aplpay|[ag]pay|(apple|google)pay|visa|mastercard|ach|cb|paiement|achat|prlv|sepa|kartenzahlung|lastschrift|bea|compra|pago|pagamento)$/;
/** Part of a wrapper only in company: "CARD 1234", but not "CARD FACTORY". */
export const WRAPPER_FILLER =
  /^(card|crd|carte|tarjeta|direct|ending|with|pin|to|at|on|in|en|par|du|con|ref|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)$/;

/** Kinds of business. These tell two merchants apart, so they are never taken for a town. */
export const TRADE =
  /^(caf+e|coffee|bar|pub|bakery|deli|grill|kitchen|pizza|restaurant|diner|house|market|shop|foods?|books|gym|fitness|studio|club|hotel|pharmacy|dental|salon|fuel|gas|parking|eats|prime|music)$/;

export const NAME_ENDING = /^(inc|llc|ltd|gmbh|bv|plc|store|stores|no|gbr?|uk|usa?|nld?|deu|fra?)$/;
export const STATE =
  /^(a[klrz]|c[aot]|d[ce]|fl|ga|hi|i[adln]|k[sy]|la|m[adinost]|n[cdehjmvy]|o[hknr]|pa|ri|s[cd]|t[nx]|ut|v[at]|w[aivy]|bc|qc|nsw|vic|qld)$/;
export const TOWN_OPENING = /^(san|santa|new|los|las|st|saint|fort|el)$/;
