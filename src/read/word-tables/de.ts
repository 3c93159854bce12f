import type { NameWords } from '../../domain/plan/name-words';
import type { LineWords } from '../habit-line/line-words';

const ANY_TIME = '(?:s|e|en)?(?:morgens?|früh|mittags?|nachmittags?|abends?)?';

export const line: LineWords = {
  numbers:
    `ein(?:s|e[nmr]?)? zwei|zwo drei vier fünf sechs sieben acht neun zehn elf zwölf dreizehn vierzehn fünfzehn sechzehn siebzehn achtzehn neunzehn`.split(
      ' ',
    ),
  tens: 'zwanzig dreißig vierzig fünfzig sechzig siebzig achtzig neunzig'.split(' '),
  largeNumbers: 'hundert|tausend',
  ordinals: ['erste', 'zweite', 'dritte', 'vierte'].map(
    (stem, at) => `(?:${stem}${at ? '' : '|letzte'})[nrs]?|(?<=(?:jede[nrs]?|am|und) )${at + 1}\\.`,
  ),
  units: {
    days: 'tag(?:en?)?',
    mornings: 'morgen|(?:vor|nach)?mittag',
    evenings: 'abend(?:en?)?|nacht',
    week: 'wochen?|(?<=[/\\d] ?|pro )wo\\.?',
    month: 'monat(?:en?)?',
    quarter: 'quartal|vierteljahr',
    'half-year': 'halbjahr|semester|halbe[ns]? jahr',
    year: 'jahr(?:en?)?',
  },
  days: 'montag dienstag mittwoch donnerstag freitag (?:samstag|sonnabend) sonntag'
    .split(' ')
    .map((day) => day + ANY_TIME),
  shortDays: 'mo di mi do fr sa so'.split(' '),
  weekdays:
    '(?:werk|wochen|arbeits)tag(?:s|en?)?|(?:werk|arbeits)täglich|(?:unter|während) der woche',
  weekends: 'wochenend(?:en?|s)',
  months:
    `jan(?:uar)?|jänner feb(?:ruar)? märz?|mrz apr(?:il)? mai juni? juli? aug(?:ust)? sep(?:t|tember)? okt(?:ober)? nov(?:ember)? dez(?:ember)?`.split(
      ' ',
    ),
  adverbs: {
    daily: 'täglich(?:e[rsn]?)?|tgl\\.?|tägl\\.?',
    weekly: 'wöchentlich(?:e[rsn]?)?|wöchentl\\.?|wtl\\.?',
    fortnightly: '(?:zwei|2[- ]?)wöch(?:entlich|ig)|(?:vierzehn|14[- ]?)täg(?:ig|lich)',
    monthly: 'monatlich(?:e[rsn]?)?|monatl\\.?|mtl\\.?',
    semimonthly: 'halbmonatlich',
    'every 2 months': '(?:zwei|2[- ]?)monatlich',
    quarterly: 'vierteljährlich|quartalsweise',
    'half-yearly': 'halbjährlich',
    yearly: 'jährlich(?:e[rsn]?)?|jährl\\.?',
    sometimes: `manchmal|ab und (?:zu|an)|hin und wieder|gelegentlich|oft|öfters?|häufig|selten|meist(?:ens)?|
      mehrmals|regelmäßig|fast (?:immer|nie)`,
    'on average': 'im (?:durch)?schnitt|durchschnittlich|ungefähr|etwa|circa|ca\\.?|normalerweise',
    each: '(?:pro|das|je) stück|(?<=\\d\\S* (?:\\S+ )?)jeweils(?! \\d)|jedes mal',
    'in total': 'insgesamt|zusammen',
    until: 'bis|während',
    if: `wenn|falls|nicht|hälfte|halbe?|geteilt|sommer|winter|frühling|herbst|ferien|urlaub|feiertagen?|
      schultagen?|(?:pro|die|je) (?:stunde|person|liter|kilo|km)`,
  },
  phrases: {
    'or so': 'oder so(?![-/,.] ?\\p{L})',
    'every other $1': 'jede[nrs]? (?:zweite[nrs]?|2\\.) {time}(?! (?:im|des) monat)',
    // It is said for a week, and it says eight days.
    triweekly: 'alle (?:8|acht) tage',
    // "Fr." is also Friday.
    CHF: `(?<=\\d(?:\\.[-–])? ?)s?fr\\.(?! ?[-–,/&]| bis| und)|(?<=\\d )fr(?= \\p{L}{2}[-–])|
      (?<![-–/&] ?|(?:bis|und|jeden|am|außer|\\p{L}{2}[,.]) )fr\\.(?= \\d)`,
  },
  currencies: {
    'euros?|öcken|tacken': 'EUR',
    'franken|stutz': 'CHF',
    dollar: 'USD CAD AUD',
    pfund: 'GBP',
  },
  small: {
    times: 'mal',
    per: 'pro|je|per|im|am|die|in der|das',
    every: 'jede[nmrs]?|alle',
    on: 'am|an(?: den)?|von|vom|zum',
    in: 'im|in',
    of: 'im',
    to: 'bis',
    and: 'und|u\\.',
    or: 'oder',
    between: 'zwischen',
    except: 'außer|(?:aber |nur )?nicht|ohne(?= (?:mo|di|mi|do|fr|sa|so|wochenend))',
    ofTheMonth: 'im monat|(?:des|jeden|jedes|eines) monats',
    few: '(?:alle |ein )?paar|mehreren?|einigen?|manchen?|vielen?|meisten',
    almost: 'fast|beinahe',
    upTo: 'bis zu|mindestens|höchstens|maximal|mehr als',
    timeOfDay:
      'morgens|(?:vor|nach)?mittags|abends|nachts|am (?:morgen|(?:vor|nach)?mittag|abend)|um \\d\\d?(?:[:.]\\d\\d)? uhr',
    renews:
      '(?:verlängert|erneuert)(?: sich)?|verlängerung|(?:wird |ist )?fällig|nächste (?:zahlung|abbuchung)',
    today: 'heute',
    tomorrow: 'morgen',
    at: '(?:zu|für) je(?:weils)?|je(?:weils)?|zu|à|kostet',
    for: 'für|um',
    buy: 'ich (?:kaufe|trinke|esse|rauche|zahle|bezahle|hole|gebe)(?: mir)?|(?:kaufe|trinke|esse|rauche|zahle|hole) ich',
    cents: 'cent|ct|rappen',
    links:
      'für|von|zu[mr]?|im|am|der|die|das|den|eine?[nmr]?|meine?n?|pro|je|und|immer|nur|rund|aus|ist|sind|kostet|jede[nrs]?',
    articles: 'Der|Die|Das',
    places: 'beim?|im|in|vom|mit|für|am',
  },
  plurals: [],
};

export const names: NameWords = {
  kinds: {
    treat: `kaffee, kafi, melange, tee, kakao, saft, limo, getränk, bier, wein, kneipe, ausgehen, feiern,
      süßigkeit, süßes, schokolade, riegel, keks, kuchen, gebäck, teilchen, brezel, breze, gipfeli,
      bäcker, bäckerei, eis, zigarette, kippe, tabak, rauchen, wetten, kino, konzert, buch, bücher,
      spielzeug, kleidung, klamotten, schuhe, kosmetik, blumen, urlaub, reise`,
    meal: `mittagessen, mittag, mittagstisch, mittagspause, abendessen, frühstück, essen gehen, essen bestellen,
      auswärts essen, kantine, mensa, imbiss, döner, currywurst, pommes, salat, belegtes brötchen,
      lieferdienst, lieferservice, lieferando, znüni, jause`,
    subscription: `abo, abonnement, mitgliedschaft, mitgliedsbeitrag, fitnessstudio, fitnesscenter, mcfit,
      verein, zeitung, zeitschrift, streamingdienst`,
    service: `friseur, frisör, coiffeur, haarschnitt, haare, barbier, maniküre, nagelstudio, nägel, fußpflege,
      kosmetikerin, solarium, putzhilfe, putzfrau, reinigung, waschanlage, autowäsche, gärtner, nachhilfe,
      unterricht`,
    essential: `lebensmittel, einkauf, supermarkt, rewe, edeka, migros, billa, drogerie, brot, milch, obst,
      gemüse, metzger, tanken, benzin, sprit, bahn, fahrkarte, monatskarte, deutschlandticket, jobticket,
      öffis, parken, parkplatz, maut, apotheke, medikament, arzt, therapie, kontaktlinsen, krankenkasse,
      futter, windeln, kita, kindergarten, schulessen, unterhalt, miete, nebenkosten, kredit, darlehen,
      hypothek, versicherung, haftpflicht, steuer, strom, heizung, handy, handyvertrag, telefon,
      rundfunkbeitrag, gez, spende`,
  },
  weakKinds: {
    treat: 'geschenk, shoppen',
    meal: 'essen, lieferung',
    subscription: 'beitrag, studio',
    service: 'kurs, stunde',
    essential: 'rechnung, vertrag, wasser, auto, schule',
  },
  head: 'joined',
  links: 'im, in, am, beim, bei, vom, für, mit, zum, zur, nach, auf',
  plurals: 'n, en, e, s',
  topics: {
    coffee: '\\w*kaffee|kafi\\b|melange|tee\\b',
    lunch: 'mittag|kantine|mensa\\b|frühstück|brötchen',
    takeaway: 'liefer|döner|imbiss|bestellen',
    drinks: '\\w*bier\\b|wein\\b|kneipe|getränk|ausgehen',
    gym: 'mcfit|schwimm|boulder|klettern',
    screen: 'kino|fernseh',
    music: 'musik',
    ride: 'tanken|benzin|sprit\\b|parken',
    smoke: 'zigarett|kippen|tabak|rauchen',
    snack: 'süß|schoko|keks|kuchen|bäcker|gipfeli|eis\\b',
    hair: 'friseur|frisör|haar|nägel|nagel',
  },
  standIns: {
    breakfast: 'frühstück',
    lunch: 'mittag|kantine|mensa\\b|brötchen|salat',
    coffee: '\\w*kaffee|kafi\\b|melange',
    tea: 'tees?\\b',
    fromHome: '(?:zuhause|hause|daheim|selbst\\w*|mitgebracht\\w*|kapseln|bohnen)\\b',
  },
  plainNames: 'mittagessen, mittagessen auswärts, frühstück, kaffee, tee',
  sizes: [
    'kinder, halb',
    'klein, kleiner, kleine, einfach, basis',
    'mittel, normal, doppelt',
    'groß, großer, große',
    'riesig, familie',
  ],
  billingPeriods:
    'tag, tageskarte, woche, monat, monate, monatlich, monatskarte, jahr, jährlich, jahreskarte',
  monthlyServices: 'wow, rtl, joyn, waipu, magenta tv, deutschlandticket',
  tiers: 'abo, familie, basis, mit werbung',
};
