import { readFileSync, readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { unfoldEverything } from '../support/browser/unfold';
import { useApp } from '../support/browser/use-app';

const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith(ending))
    .map((path) => [basename(path, ending), readFileSync(`${folder}/${path}`, 'utf8')]);
const views = filesIn('views', '.html');

describe('Every view', () => {
  const open = useApp();

  it('is on the page, and holds no logic', () => {
    const markup = [...filesIn('src', '.ts'), ...views].map(([, text]) => text).join();
    for (const [name, html] of views) {
      expect([`'#views/${name}'`, `{{> ${name}}}`].some((use) => markup.includes(use)))
        .withContext(name)
        .toBeTrue();
      expect(html)
        .withContext(name)
        .not.toMatch(/data-bind|<script|\s(on\w+|style)=/);
    }
  });

  // A name that a view and its mediator do not share throws, and any error fails a browser spec.
  it('binds to its view model, labels its inputs and has unique ids', async () => {
    const app = await open();
    await unfoldEverything(app);
    const found = await app.page.evaluate(() => {
      const ids = [...document.querySelectorAll('[id]')].map(({ id }) => id);
      const controls = [...document.querySelectorAll('input, select')];
      return {
        unbound: [...document.querySelectorAll('template, [data-figure]:empty')].map(
          (element) => element.outerHTML,
        ),
        unlabelled: controls
          .filter((control) => !control.labels.length && !control.ariaLabel)
          .map((control) => control.outerHTML),
        repeatedIds: ids.filter((id, index) => ids.indexOf(id) !== index),
      };
    });
    expect(found).toEqual({ unbound: [], unlabelled: [], repeatedIds: [] });
  });

  it('has no text of its own outside the catalogue', () => {
    for (const [name, html] of views) {
      const shown = html
        .replace(/\{\{.*?\}\}/g, '')
        .replace(/<[^>]*?\s(?:aria-label|title|placeholder)="([^"]+)"[^>]*>|<[^>]*>/g, '$1');
      expect(shown).withContext(name).not.toMatch(/\p{L}/u);
    }
  });

  it('lets go of removed rows', async () => {
    const app = await open();
    const session = await app.page.context().newCDPSession(app.page);
    const countAfter = async (rounds) => {
      await app.page.evaluate(async (rounds) => {
        for (const ref of Array(rounds)
          .fill(['action=add-way', 'ref=removeWay', 'ref=addItem', 'ref=removeItem'])
          .flat()) {
          document.querySelector(`[data-${ref}]`).click();
          await new Promise(requestAnimationFrame);
        }
      }, rounds);
      await app.page.waitForFunction(
        () => !document.getAnimations().length && !document.querySelector('[aria-busy=true]'),
      );
      await session.send('HeapProfiler.collectGarbage');
      return (await session.send('Memory.getDOMCounters')).nodes;
    };
    const before = await countAfter(2);
    // One leaked way is over 50 nodes, and 20 are removed.
    expect((await countAfter(20)) - before).toBeLessThan(150);
  });
});
