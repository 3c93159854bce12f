import { launchBrowser } from './launch';

const FIRST_VISIT = new Date('2027-01-04T12:00:00Z');
const USUAL = { viewport: { width: 1440, height: 900 }, locale: 'en-US', timezoneId: 'UTC' };

/**
 * Chromium loads its address bar's pop-ups as two web pages for each profile, which costs more than
 * our page does. This switch replaces Playwright's own, so it repeats what matters of that.
 */
const FEATURES_OFF = [
  ...['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup'],
  ...['AimEnabled', 'AvoidUnnecessaryBeforeUnloadCheckSync', 'DestroyProfileOnBrowserClose'],
  ...['HttpsFirstBalancedModeAutoEnable', 'HttpsUpgrades', 'LensOverlay', 'MediaRouter'],
  ...['NetworkTimeServiceQuerying', 'OptimizationHints', 'PaintHolding', 'PreconnectToSearch'],
];

/** Calls whose effect outlasts a visit. A tab that has had one is not used again. */
const LASTING = {
  page: 'addInitScript close emulateMedia exposeBinding exposeFunction route setViewportSize',
  context: 'addInitScript grantPermissions newCDPSession newPage route setOffline',
  clock: 'fastForward install pauseAt runFor setFixedTime',
};

let browser;
let spareTab;

/** A tab in a profile of its own, with the means to be rid of both. */
export async function freshTab(options = {}) {
  // Playwright ends the browser when the process exits.
  browser ??= launchBrowser([`--disable-features=${FEATURES_OFF.join()}`]);
  const context = await (await browser).newContext({ ...USUAL, ...options });
  context.setDefaultTimeout(15_000);
  await context.clock.setSystemTime(FIRST_VISIT);
  // The TypeScript loader wraps named functions in this, including those sent to the page.
  await context.addInitScript('window.__name = (named) => named');
  return { page: await context.newPage(), release: () => context.close() };
}

async function reusableTab(origin) {
  const { page, release: discard } = await freshTab();
  const context = page.context();
  const session = await context.newCDPSession(page);
  let isSpoilt = false;
  for (const [name, owner] of Object.entries({ page, context, clock: context.clock })) {
    for (const method of LASTING[name].split(' ')) {
      const call = owner[method].bind(owner);
      owner[method] = (...args) => {
        isSpoilt = true;
        return call(...args);
      };
    }
  }

  const tab = {
    page,
    async release() {
      if (isSpoilt || spareTab || context.pages().length > 1) return discard();
      await page.evaluate('try { sessionStorage.clear(); } catch {}');
      // The page saves as it is left, so its storage is cleared only afterwards.
      await page.mainFrame().goto('about:blank');
      await page.removeAllListeners(undefined, { behavior: 'ignoreErrors' });
      await Promise.all([
        session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'all' }),
        session.send('Page.resetNavigationHistory'),
        context.clock.setSystemTime(FIRST_VISIT),
        page.mouse.move(0, 0),
      ]);
      spareTab = tab;
    },
  };
  return tab;
}

/** A tab with the usual settings and nothing stored. One that was used before starts twice as fast. */
export async function emptyTab(origin) {
  const tab = spareTab;
  spareTab = undefined;
  return tab ?? reusableTab(origin);
}
