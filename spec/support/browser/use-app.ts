import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { readAppFiles } from '../../../src/cli/read-app-files';
import { APP_FILES } from '../../../src/offline/app-files';
import { servePage } from '../../../src/cli/serve-page';
import { AppPage } from './app-page';
import { launchBrowser } from './launch';

const FIRST_VISIT = new Date('2027-01-04T12:00:00Z');

let shared;

/** One browser and one server for the whole run. Playwright ends the browser when the run exits. */
const start = () =>
  (shared ??= Promise.all([
    launchBrowser(),
    servePage(readFileSync('dist/index.html'), 0, readAppFiles(pathToFileURL('dist/'))),
  ]));

/** Gives each spec its own browser profiles, and fails it on any error or outside request. */
export function useApp() {
  let contexts = [];
  let faults = [];

  afterEach(async () => {
    await Promise.all(contexts.map((context) => context.close()));
    if (faults.length) fail(faults.join('\n'));
    [contexts, faults] = [[], []];
  });

  return async function open({ url, tabOf, stored, beforeLoad, ...options } = {}) {
    const [browser, address] = await start();
    let context = tabOf?.page.context();
    if (!context) {
      const localStorage = [{ name: 'jStorage', value: stored }];
      context = await browser.newContext({
        viewport: { width: 1440, height: 900 },
        locale: 'en-US',
        timezoneId: 'UTC',
        storageState: stored && {
          cookies: [],
          origins: [{ origin: new URL(address).origin, localStorage }],
        },
        ...options,
      });
      contexts.push(context);
      context.setDefaultTimeout(15_000);
      await context.clock.setSystemTime(FIRST_VISIT);
    }
    const page = await context.newPage();
    page.on('pageerror', (error) => faults.push(error.stack));
    page.on(
      'console',
      (message) => ['error', 'warning'].includes(message.type()) && faults.push(message.text()),
    );
    page.on('request', (request) => {
      const isOwnFile = Object.keys(APP_FILES).some(
        (name) => request.url() === new URL(name, new URL(url ?? '', address)).href,
      );
      if (!request.isNavigationRequest() && !isOwnFile && !/^(blob|data):/.test(request.url()))
        faults.push(`Asked for ${request.url()}`);
    });
    if (beforeLoad) await page.addInitScript(beforeLoad);
    // On a busy machine, the page may still be starting when it has loaded.
    for (const method of ['goto', 'reload']) {
      const navigate = page[method].bind(page);
      page[method] = async (...args) => {
        await navigate(...args);
        await page.locator('html:not([data-starting])').waitFor();
      };
    }
    await page.goto(new URL(url ?? '', address).href);
    return new AppPage(page);
  };
}
