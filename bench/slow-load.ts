import type { Page } from 'playwright-core';

const SLOW_LINK = {
  offline: false,
  latency: 150,
  downloadThroughput: 1.6e6 / 8,
  uploadThroughput: 750e3 / 8,
};

function notePaintedFigure(name: string): void {
  const painted = new Promise((resolve) => {
    const check = (): void => {
      if (!document.querySelector(`[data-figure=${name}]`)?.textContent)
        return void requestAnimationFrame(check);
      // A message sent from a frame callback arrives once that frame is painted.
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now());
      port2.postMessage(null);
    };
    requestAnimationFrame(check);
  });
  Object.assign(window, { painted });
}

/** Loads a page as a slow phone on a slow link would, and gives the time until a figure is painted. */
export async function timeToFigure(page: Page, address: string, figure: string): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', SLOW_LINK);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  await page.addInitScript(notePaintedFigure, figure);
  await page.goto(address);
  return page.evaluate<number>('painted');
}
