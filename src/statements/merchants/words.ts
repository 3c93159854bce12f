// The words that stand around a merchant's name, in lower case without accents or full stops.

const setOf = (words: string): Set<string> => new Set(words.split(/\s+/));

/** What banks put before a merchant's name. */
export const WRAPPERS = setOf(`checkcard chkcard chckcard chekcard pos eftpos opos fpos purchase pur
  debit dbt deb dd payment recurring contactless authorised authorized preauthorized apay aplpay
  applepay gpay gglpay googlepay withdrawal upi visa mastercard maestro interac idp vdp vdc vis ach
  sepa refund facture cb paiement achat prlv prelevement remboursement kartenzahlung lastschrift
  basislastschrift folgelastschrift girocard debitkarte kartenumsatz einkauf danke gutschrift erstattung
  bea betaalpas betaalautomaat betaling pinbetaling incasso bancontact compra compras pago recibo
  devolucion pagamento pagto pgto boleto acquisto addebito debito kortkop kortkjop varekjop dankort korttiosto platba
  nakup zakup platnosc transakcja vasarlas cumparare twint swish vipps mobilepay blik покупка оплата`);

/** Part of a wrapper only in company: "CARD 1234", but not "CARD FACTORY". */
export const FILLERS =
  setOf(`credit card crd c cd check point of sale apple google pay direct ending with
  pin sig retail to at on in en par du con ref carte carta cartao tarjeta tarj karte ihr karta karty kartou
  kartyas nota przy uzyciu jan feb mar apr may jun jul aug sep oct nov dec`);

/** Legal forms, countries and other words that may follow a name and add nothing to it. */
export const ENDINGS = setOf(`inc incorporated llc llp ltd limited corp corporation pty plc gmbh ag
  kg ug bv nv sa sarl sas srl sl slu lda ltda sro kft oy ab aps store stores no online order www com gb
  gbr uk us usa nl nld deu fr fra aus nzl irl esp ita`);

export const STATES = setOf(`ak al ar az ca co ct dc de fl ga hi ia id il in ks ky la ma md mi mn mo
  ms mt nc nd ne nh nj nm nv ny oh ok on or pa ri sc sd tn tx ut va vt wa wi wv wy bc qc nsw vic qld`);

export const TOWN_OPENINGS = setOf('san santa new los las st saint fort el');

/** No name ends on one of these. */
export const LINKS = setOf('the of and & de la le to');

/** A trade word before one of these is an address: "MARKET ST". */
export const STREETS = setOf('st street rd road ln lane sq square ave avenue pl place');

/** Large towns, so that a branch can be told from another shop with little other evidence. */
export const TOWNS = setOf(`london birmingham manchester leeds liverpool sheffield bristol glasgow
  edinburgh cardiff belfast newcastle nottingham leicester brighton oxford cambridge reading york
  dublin cork galway chicago houston phoenix philadelphia dallas austin seattle denver boston portland
  atlanta miami brooklyn nashville minneapolis oakland toronto montreal vancouver calgary ottawa
  edmonton winnipeg sydney melbourne brisbane perth adelaide canberra auckland wellington christchurch
  berlin hamburg munchen muenchen koln koeln frankfurt stuttgart dusseldorf duesseldorf leipzig dresden
  hannover bremen wien graz linz salzburg zurich zuerich basel bern geneve lausanne paris lyon
  marseille toulouse bordeaux lille nantes strasbourg amsterdam rotterdam utrecht eindhoven groningen
  bruxelles brussel antwerpen gent madrid barcelona valencia sevilla malaga bilbao lisboa porto roma
  milano torino napoli bologna firenze stockholm goteborg malmo oslo bergen kobenhavn aarhus helsinki
  warszawa krakow wroclaw poznan gdansk praha brno bratislava kosice budapest bucuresti`);
