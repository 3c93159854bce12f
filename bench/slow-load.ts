import type { Page } from 'playwright-core';

const SLOW_LINK = {
  offline: false,
  latency: 150,
  downloadThroughput: 1.6e6 / 8,
  uploadThroughput: 750e3 / 8,
};

/** Selectors that match once a part of the page has text. */
export const ANSWER = '[data-figure=verdict]';

function notePaints(selectors: string[]): void {
  const whenPainted = (selector: string): Promise<number> =>
    new Promise((resolve) => {
      const check = (): void => {
        if (!document.querySelector(selector)?.textContent?.trim())
          return void requestAnimationFrame(check);
        // A message sent from a frame callback arrives once that frame is painted.
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(performance.now());
        port2.postMessage(null);
      };
      requestAnimationFrame(check);
    });
  Object.assign(window, { painted: Promise.all(selectors.map(whenPainted)) });
}

/** Loads a page as a slow phone on a slow link would, and gives the time until each part is painted. */
export async function timesToPaint(
  page: Page,
  address: string,
  parts: string[],
): Promise<number[]> {
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', SLOW_LINK);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  await page.addInitScript(notePaints, parts);
  await page.goto(address);
  return page.evaluate<number[]>('painted');
}
