import { parse } from '@messageformat/parser';
import { readFileSync, readdirSync } from 'node:fs';
import { readCatalogues, valuesOf } from '../../scripts/generate/catalogue';

const catalogues = readCatalogues();

const flat = (catalogue) =>
  Object.fromEntries(
    Object.entries(catalogue).flatMap(([part, messages]) =>
      Object.entries(messages).map(([key, message]) => [`${part}.${key}`, message]),
    ),
  );

const branchesIn = (tokens) =>
  tokens.flatMap((token) =>
    token.cases ? [token, ...token.cases.flatMap((each) => branchesIn(each.tokens))] : [],
  );

const selectCases = (message) =>
  [
    ...new Set(
      branchesIn(parse(message))
        .filter(({ type }) => type === 'select')
        .flatMap(({ arg, cases }) => cases.map(({ key }) => `${arg}:${key}`)),
    ),
  ].sort();

/** Forms that a count needs and lacks, and forms that the language does not have. */
function pluralFaults(message, language, source) {
  // Where English has no singular, the count is never 1.
  const singulars = branchesIn(parse(source))
    .filter(({ cases }) => cases.some(({ key }) => ['one', '=1'].includes(key)))
    .map(({ arg }) => arg);
  const rules = new Intl.PluralRules(language);
  const known = rules.resolvedOptions().pluralCategories;
  return branchesIn(parse(message))
    .filter(({ type }) => type === 'plural')
    .flatMap(({ arg, cases }) => {
      const keys = cases.map(({ key }) => key);
      const least = singulars.includes(arg) ? 1 : 2;
      const counts = Array.from({ length: 200 }, (_, at) => at + least);
      const needed = counts.filter((n) => !keys.includes(`=${n}`)).map((n) => rules.select(n));
      return [
        ...[...new Set([...needed, 'other'])].filter((form) => !keys.includes(form)),
        ...keys.filter((key) => !key.startsWith('=') && !known.includes(key)),
      ].map((form) => `${arg}:${form}`);
    });
}

function faultsOf(english, messages, language) {
  const sorted = (message) => Object.entries(valuesOf(message)).sort().join();
  return Object.keys({ ...english, ...messages }).flatMap((key) => {
    const [source, message] = [english[key], messages[key]];
    if (!source) return `${key} is not in English`;
    if (!message) return `${key} is missing`;
    if (sorted(message) !== sorted(source)) return `${key} has other values`;
    if (`${selectCases(message)}` !== `${selectCases(source)}`) return `${key} has other cases`;
    return pluralFaults(message, language, source).map(
      (form) => `${key} has a plural fault in ${form}`,
    );
  });
}

describe('The catalogue', () => {
  const english = flat(catalogues.en);

  for (const [language, catalogue] of Object.entries(catalogues)) {
    it(`has each message in ${language}, with the same values and cases, and every plural form`, () => {
      expect(faultsOf(english, flat(catalogue), language)).toEqual([]);
    });
  }

  it('is checked for each kind of fault', () => {
    const days = '{n, plural, one {# day} other {# days}}';
    const source = { a: 'A', b: '{name}', c: '{per, select, day {d} other {o}}', d: days };
    const polish = { b: '{name, number}', c: '{per, select, other {o}}', d: days, e: 'E' };
    expect(faultsOf(source, polish, 'pl')).toEqual([
      'a is missing',
      'b has other values',
      'c has other cases',
      'd has a plural fault in n:few',
      'd has a plural fault in n:many',
      'e is not in English',
    ]);
  });

  it('holds no message that nothing says', () => {
    const sources = ['src', 'views', 'scripts'].flatMap((folder) =>
      readdirSync(folder, { recursive: true })
        .filter((path) => /\.(ts|html)$/.test(path))
        .map((path) => readFileSync(`${folder}/${path}`, 'utf8')),
    );
    const everything = sources.join('\n');
    const isSaid = (id) => {
      const [part, key] = id.split('.');
      const users = sources
        .filter((text) => text.includes(`#messages/${part}'`) || text.includes(`'#${part}'`))
        .join('\n');
      if (everything.includes(`{{${id}}}`) || new RegExp(`\\.${key}\\b`).test(users)) return true;
      // Some are picked by a code, which is either the key or the start of it.
      const endings = [...everything.matchAll(/`\$\{[\w.]+\}(\w+)`/g)].map(([, ending]) => ending);
      const codes = [
        key,
        ...[...new Set(endings)].map((ending) => key.replace(new RegExp(`${ending}$`), '')),
      ];
      const picksByCode = /\b\w*(say|Say|messages)\w*\[|= say;/.test(users);
      return (
        picksByCode && codes.some((code) => new RegExp(`'${code}'|\\b${code}:`).test(everything))
      );
    };
    // The build reads these.
    expect(Object.keys(english).filter((id) => !isSaid(id))).toEqual([
      'page.languageName',
      'page.tooOld',
    ]);
  });
});
