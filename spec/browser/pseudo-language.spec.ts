import { readFileSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readCatalogues } from '../../scripts/generate/catalogue';
import { cutOff } from '../support/browser/measure';
import { PSEUDO, pseudoPage } from '../support/browser/pseudo-language';
import { unfoldEverything } from '../support/browser/unfold';
import { useApp } from '../support/browser/use-app';
import { readFixture } from '../support/plans';

const wordsIn = (text) => text.toLowerCase().match(/(?<!\p{L})[a-z]{2,}(?!\p{L})/gu) ?? [];

const namesIn = (value) =>
  Object.entries(value ?? {}).flatMap(([key, each]) => {
    if (typeof each === 'object') return namesIn(each);
    return ['name', 'group'].includes(key) ? each : [];
  });

const datesOfAYear = (options) =>
  Array.from({ length: 12 }, (_, month) => new Date(2027, month).toLocaleString('en', options));

/** What is no message: names in plans, the words of the person's files and lines, and what Intl writes. */
const NOT_MESSAGES = new Set(
  wordsIn(
    [
      ...Object.values(readCatalogues().en.names),
      ...namesIn(readFixture('version-1/plan.json')),
      readFileSync('spec/fixtures/statements/german-with-pending.csv', 'latin1'),
      'german-with-pending.csv a.png plan.json Date Payee Amount Tea biweekly USD EUR and',
      // Encodings, and a cell that is shown cut short.
      'utf windows koi ibm iso shift jis gbk big euc kr le be Kontoinh Konto',
      ...datesOfAYear({ month: 'short' }),
      ...datesOfAYear({ month: 'long' }),
    ].join(' '),
  ),
);

/** Every text and label in the document, shown or not, that has a plain word in it. */
async function strayText({ page }) {
  const texts = await page.evaluate(() => {
    const named = 'script, style, noscript, #language-view *, [name=currency] option';
    return [...document.querySelectorAll(`title, body *:not(${named})`)].flatMap((element) => [
      ...[...element.childNodes].map((node) => (node instanceof Text ? node.data : '')),
      ...['aria-label', 'aria-valuetext', 'aria-description', 'title', 'placeholder', 'alt'].map(
        (name) => element.getAttribute(name) ?? '',
      ),
    ]);
  });
  expect(texts.join()).toMatch(/ţ/);
  return [...new Set(texts)].filter((text) =>
    wordsIn(text).some((word) => !NOT_MESSAGES.has(word)),
  );
}

describe('In a stretched pseudo-language at 320 px', () => {
  const open = useApp();
  let path;
  beforeAll(() => (path = pseudoPage()));
  afterAll(() => rmSync(dirname(path), { recursive: true }));

  const openNarrow = () =>
    open({ url: pathToFileURL(path).href, locale: PSEUDO, viewport: { width: 320, height: 640 } });
  const faults = async (app) => [...(await strayText(app)), ...(await cutOff(app.page))];

  it('a first visit, its menu and Today have only the catalogue’s text, and none cut off', async () => {
    const app = await openNarrow();
    await app.advised();
    expect(await faults(app)).toEqual([]);
    await app.action('follow-selected').click();
    await app.today.waitFor();
    await app.unfold(app.plans);
    expect(await app.input('language').isVisible()).toBeTrue();
    expect(await faults(app)).toEqual([]);
  });

  it('so has the page with everything unfolded', async () => {
    const app = await openNarrow();
    await unfoldEverything(app);
    expect(await faults(app)).toEqual([]);
  });
});
