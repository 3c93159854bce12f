// Every pattern here is matched against folded text.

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
