/** The names of the characters from 160 to 255, in order. */
const LATIN_1 =
  'nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn ' +
  'sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave ' +
  'Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ' +
  'ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN ' +
  'szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave ' +
  'iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ' +
  'ucirc uuml yacute thorn yuml';

const NAMED = new Map([
  ...LATIN_1.split(' ').map((name, at) => [name, String.fromCharCode(160 + at)] as const),
  ...Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", euro: '€', minus: '−' }),
  ...Object.entries({ ndash: '–', mdash: '—', lsquo: '‘', rsquo: '’', ldquo: '“', rdquo: '”' }),
  ...Object.entries({ thinsp: ' ', ensp: ' ', emsp: ' ', hellip: '…', oelig: 'œ', OElig: 'Œ' }),
  ...Object.entries({ scaron: 'š', Scaron: 'Š', zcaron: 'ž', Zcaron: 'Ž' }),
]);

/** Banks use HTML's entities in OFX and XML too. One that is not known stays as it is. */
export function withoutEntities(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(
    /&(?:([a-z]\w{1,6})|#(\d{1,6}|x[\da-f]{1,5}));|&nbsp/gi,
    (whole, name, code) =>
      code
        ? String.fromCodePoint(Number(`0${code}`))
        : (NAMED.get(name ?? 'nbsp') ?? NAMED.get(name.toLowerCase()) ?? whole),
  );
}
