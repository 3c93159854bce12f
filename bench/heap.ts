import { adviceSettled, inNewPage, openApp } from './harness';
import type { Bench, Result } from './harness';

async function editAndChurn(): Promise<void> {
  const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));
  const amount = document.querySelector('[name=goal-amount]') as HTMLInputElement;
  for (let edit = 0; edit < 1000; edit++) {
    amount.value = String(100 + edit);
    amount.dispatchEvent(new Event('input'));
    await nextTask();
  }
  for (let round = 0; round < 200; round++) {
    for (const ref of ['action=add-way', 'ref=removeWay']) {
      (document.querySelector(`[data-${ref}]`) as HTMLElement).click();
      await nextTask();
    }
  }
}

export function measureHeap({ browser, address }: Bench): Promise<Result[]> {
  return inNewPage(browser, async (page) => {
    const session = await page.context().newCDPSession(page);
    const heap = async (): Promise<number> => {
      await adviceSettled(page);
      await session.send('HeapProfiler.collectGarbage');
      return (await session.send('Runtime.getHeapUsage')).usedSize / 1e6;
    };
    await openApp(page, address);
    const before = await heap();
    await page.evaluate(editAndChurn);
    return [
      {
        what: 'Heap growth after 1,000 edits and 200 ways',
        measured: (await heap()) - before,
        most: 2,
        unit: 'MB',
      },
    ];
  });
}
