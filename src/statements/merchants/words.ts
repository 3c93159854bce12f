// Every pattern here is matched against folded text.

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
