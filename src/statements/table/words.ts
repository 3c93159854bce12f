// Every pattern here is matched against folded text.
// Column names are only hints: a balance decides where there is one, and the cells where they can.

export const DATE_NAME = /dat|tag$|dag$|fecha|tarih|paiva|дата|日/;
export const AMOUNT_NAME =
  /amount|amt|^value$|monto|betrag|bedrag|montant|import[eo]|valor|bel[oø]p|beløb|kwota|castka|objem|summa|^suma|osszeg|maara|gross|^umsatz( in|$)|сумм?а|ποσο|金[额額]/;
export const BILLED_NAME = /\bbill(ed|ing)|account|booked|settle|buchungs|zauctovan|local currency/;
export const OUT_NAME =
  /deb[ie]t|withdr|\bout|spent|charge|\b(soll|af|dr|ut|ud)\b|ausg|belast|cargo|uscit|uttag|saida|obciaz|borc|расход|出/;
export const IN_NAME =
  /[ck]redit|deposit|\b(inn?|ind|haben|bij|cr)\b(?! [a-z]{3}\b)|inflow|receiv|eing|gutschr|abono|entra|insattn|uznan|alacak|приход|入/;
export const BALANCE_NAME =
  /\bbal\b|balance|sald|solde|kontostand|zustatek|egyenleg|bakiye|остаток|залишок|残高|余额/;
export const FEE_NAME = /\bfees?\b|gebuhr|commission|poplatek|^charges$/;
export const BESIDE_AMOUNT_NAME = new RegExp(
  `${BALANCE_NAME.source}|(?<!after |net of )fee|gebuhr|orig|oorspr|ursprung|puvodni|foreign|fremd|rate\\b|kurs|koers|tax|cashb`,
);
export const POSTING_NAME = /post|book|buchung|clear|complet/;
export const STATUS_NAME = /status|^stat[eo]$|estado|^etat|^tila$|^stav$|статус/;
export const ACCOUNT_NAME = /account|konto|iban|rekening|product|compte|cuenta|currency|wahrung/;
export const PAYEE_NAME =
  /payee|merchant|counter ?part|other party|recipient|partner|empfang|begu|benefici|^na+me?\b|tegenpartij|handelaar|mottag|modtag|saaja|odbiorc|kontrahent|prijemce|comercio|esercente|получатель|отримувач/;
export const DESCRIPTION_NAME =
  /descri|^desc$|schr[ei]|narrat|libell|concept|text|tekst|detail|memo|zweck|particular|histori|causale|tytu|opis|mededel|remark|описание|опис|摘要/;
export const LABEL_NAME =
  /[ck]ategor|typ|tipo|account|holder|member|city|addres|adres|stat|extended|code|\bid|\bbic|buchungstext|soort/;
/** Such a column says whose card or what kind of purchase, never which way the money went. */
export const WHOSE_NAME =
  /card|ka+rt|carte|kort|tarjeta|holder|member|account|[ck]ategor|currency|country|city|name/;

export const BOOKED =
  /^(book|post|clear|compl|reconc|settl|paid|succ|approv|processed|done|sent$|received$|accepted|ok$|executed|gebucht|ausgefuhrt)/;
export const PENDING =
  /^(pend(ing|[ie]+nte)|(on )?hold$|processing$|(authori[sz]|reserv)(e\w+|ation)$|ausstehend|offen$|en (attente|cours)|in (attesa|behandeling))|vorgemerkt/;
export const NOT_BOOKED = new RegExp(
  `${PENDING.source}|^(declin|reve?r[st]|cancel|fail|reje[ct]|denied|void|abgelehnt|storn|re[fc]us|ann?ul|rechaz|rifiut|geweigerd)`,
);

export const TOTAL_LINE = /^(totaa?le?s?|summe|gesamt)( (spen|amou|for |pa|out).*)?:?$/;
export const BALANCE_LINE =
  /^((opening|closing|beginning|starting|ending|previous|daily|available|current|account|statement|ledger|ancien|nouveau|alter|neuer) )?(balance|(anfangs|end|begin|eind|schluss)?saldo|solde|kontostand)( ?[^a-z ]|$| (as|at|on|am|au|al|per|vom|[bc]\/?f|brought|carried|forward|anterior|ini[a-z]+|finale?|do dia)\b)|^total (deb|cred)|^((debit|credit) )?turnover\b ?(\(|$)|^(kaive|apgrozijums|apyvarta|algsaldo|loppsaldo)$/;
export const OPENING_LINE =
  /(opening|beginning|starting|previous|ancien|alter) (balance|solde|saldo|kontostand)|(anfangs|begin|alg)saldo|(saldo|solde) (anterior|ini)|brought forward/;
export const CLOSING_LINE =
  /(closing|ending|new|nouveau|neuer) (balance|solde|saldo|kontostand)|(end|eind|schluss|lopp)saldo|(saldo|solde) final|carried forward/;
