import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { readAppFiles } from '../../../src/cli/read-app-files';
import { APP_FILES } from '../../../src/offline/app-files';
import { servePage } from '../../../src/cli/serve-page';
import { AppPage } from './app-page';
import { emptyTab, freshTab } from './profiles';

let server;

const serve = () =>
  (server ??= servePage(readFileSync('dist/index.html'), 0, readAppFiles(pathToFileURL('dist/'))));

function tabFor(origin, { url, stored, options }) {
  if (!url && !stored && !Object.keys(options).length) return emptyTab(origin);
  const localStorage = [{ name: 'jStorage', value: stored }];
  const storageState = stored && { cookies: [], origins: [{ origin, localStorage }] };
  return freshTab({ storageState, ...options });
}

/** Gives each spec browser profiles with nothing in them, and fails it on any error or outside request. */
export function useApp() {
  let tabs = [];
  let faults = [];

  afterEach(async () => {
    const used = tabs;
    tabs = [];
    for (const tab of used) await tab.release();
    if (faults.length) fail(faults.join('\n'));
    faults = [];
  });

  return async function open({ url, tabOf, stored, beforeLoad, ...options } = {}) {
    const address = await serve();
    const tab = !tabOf && (await tabFor(new URL(address).origin, { url, stored, options }));
    if (tab) tabs.push(tab);
    const page = tab ? tab.page : await tabOf.page.context().newPage();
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
      const navigate = Object.getPrototypeOf(page)[method].bind(page);
      page[method] = async (...args) => {
        await navigate(...args);
        await page.locator('html:not([data-starting])').waitFor();
      };
    }
    await page.goto(new URL(url ?? '', address).href);
    return new AppPage(page);
  };
}
