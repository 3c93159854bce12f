// Every pattern here is matched against folded text.
// Column names are only hints: a balance decides where there is one, and the cells where they can.

export const DATE_NAME = /dat|tag$|dag$|fecha|tarih|paiva|дата|日/;
export const AMOUNT_NAME =
  /amount|amt|^value$|monto|betrag|bedrag|montant|import[eo]|valor|bel[oø]p|beløb|kwota|castka|objem|summa|^suma|osszeg|maara|gross|^umsatz( in|$)|сумм?а|ποσο|金[额額]/;
export const BILLED_NAME = /\bbill(ed|ing)|account|booked|settle|buchungs|zauctovan|local currency/;
export const OUT_NAME =
  /\b(deb[ie]t|withdr|belast|uscit|obciaz|addebit|ausga)|\b(out(flow|going)?s?|spent|charges?|soll|dr|cargos?|uttag|saidas?|borc)\b|(^|\s)(af|ut|ud)\b(?! [a-z]{4})|расход|支出|出金|引出|借方|출금/;
export const IN_NAME =
  /\b([ck]redit|deposit|inflow|receiv|eingang|einnahm|gutschr|accredit|insattn|uznan)(?!\w* ?(card|karte))|\b(haben|bij|cr|abonos?|entra[dt][ae]s?|alacak)\b|приход|收入|入金|預入|存入|贷方|貸方|입금/;
/** "In" may as well begin "in euros", so it counts only opposite a like heading for money out. */
export const BARE_IN_NAME = /\b(inn?|ind)\b/;
export const BALANCE_NAME =
  /\bbal\b|balance|sald|solde|kontostand|zustatek|egyenleg|bakiye|остаток|залишок|残高|余额/;
export const FEE_NAME = /\bfees?\b|gebuhr|commission|poplatek|^charges$/;
export const BESIDE_AMOUNT_NAME = new RegExp(
  `${BALANCE_NAME.source}|(?<!after |net of )fee|gebuhr|orig|oorspr|ursprung|puvodni|foreign|fremd|rate\\b|kurs|koers|tax|cashb`,
);
export const POSTING_NAME = /post|book|buchung|clear|complet/;
export const STATUS_NAME =
  /status|^stat[eo]$|estado|^etat|^tila$|^stav$|^stan$|situac|allapot|^durum|статус|状态|狀態|状況|상태/;
export const ACCOUNT_NAME = /account|konto|iban|rekening|product|compte|cuenta|currency|wahrung/;
export const PAYEE_NAME =
  /payee|merchant|counter ?part|other party|recipient|partner|empfang|begu|benefici|^na+me?\b|tegenpartij|handelaar|mottag|modtag|saaja|odbiorc|kontrahent|prijemce|comercio|esercente|получатель|отримувач|^(paid )?to$|^(an|a|para|aan|naar|till?|do|komu|кому)$|destinata|对方|對方|商户|利用店|支払先|가맹점/;
export const DESCRIPTION_NAME =
  /descri|^desc$|schr[ei]|narrat|libell|concept|text|tekst|detail|memo|zweck|particular|histori|causale|tytu|opis|mededel|remark|описание|опис|摘要/;
export const LABEL_NAME =
  /[ck]ategor|typ|tipo|account|holder|member|city|addres|adres|stat|extended|code|\bid|\bbic|buchungstext|soort/;
/** Such a column says whose card or what kind of purchase, never which way the money went. */
export const WHOSE_NAME =
  /card|ka+rt|cart[ae]|kort|tarjeta|карт|καρτ|カード|卡|카드|holder|member|account|[ck]ategor|currency|country|city|name/;

/** A row that tells of a new limit has an amount, and moves no money. */
export const LIMIT_NOTICE = /limi[te]|plafond|лимит|额度|額度|限度|한도/;

export const TOTAL_LINE = /^(totaa?le?s?|summe|gesamt)( (spen|amou|for |pa|out).*)?:?$/;
export const BALANCE_LINE =
  /^((opening|closing|beginning|starting|ending|previous|daily|available|current|account|statement|ledger|ancien|nouveau|alter|neuer) )?(balance|(anfangs|end|begin|eind|schluss)?saldo|solde|kontostand)( ?[^a-z ]|$| (as|at|on|am|au|al|per|vom|[bc]\/?f|brought|carried|forward|anterior|ini[a-z]+|finale?|do dia)\b)|^total (deb|cred)|^((debit|credit) )?turnover\b ?(\(|$)|^(kaive|apgrozijums|apyvarta|algsaldo|loppsaldo)$/;
export const OPENING_LINE =
  /(opening|beginning|starting|previous|ancien|alter) (balance|solde|saldo|kontostand)|(anfangs|begin|alg)saldo|(saldo|solde) (anterior|ini)|brought forward/;
export const CLOSING_LINE =
  /(closing|ending|new|nouveau|neuer) (balance|solde|saldo|kontostand)|(end|eind|schluss|lopp)saldo|(saldo|solde) final|carried forward/;
