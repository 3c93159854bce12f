import { existsSync, readFileSync } from 'node:fs';
import type { Browser, Page } from 'playwright-core';
import type { ServedFile } from '../src/cli/read-app-files';
import type { Plan } from '../src/domain/plan/plan';
import { APP_FILES } from '../src/offline/app-files';

export interface Result {
  what: string;
  measured: number;
  /** Absent for a figure that only gives context. */
  most?: number;
  unit: string;
}

export interface Bench {
  browser: Browser;
  /** The folder of the build that is measured, and where its page is served. */
  folder: string;
  address: string;
}

/** Those of the named files that a build has beside its page. An earlier build may lack some. */
export function filesIn(folder: string, names: string[]): Map<string, ServedFile> {
  return new Map(
    Object.entries(APP_FILES)
      .filter(([name]) => names.includes(name) && existsSync(`${folder}/${name}`))
      .map(([name, type]) => [name, { type, body: readFileSync(`${folder}/${name}`) }]),
  );
}

export function percentile(values: number[], share: number): number {
  return [...values].sort((a, b) => a - b)[Math.ceil(share * values.length) - 1] ?? NaN;
}

/** Runs a measurement in a new browser profile. */
export async function inNewPage<T>(
  browser: Browser,
  measure: (page: Page) => Promise<T>,
  locale = 'en-US',
): Promise<T> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, locale });
  // The TypeScript loader wraps named functions in this, including those sent to the page.
  await page.addInitScript('window.__name = (named) => named');
  const result = await measure(page);
  await page.close();
  return result;
}

export async function adviceSettled(page: Page): Promise<void> {
  await page.locator('#advice-view [aria-busy=false]').waitFor({ state: 'attached' });
}

export async function openApp(page: Page, address: string, plan?: Plan): Promise<void> {
  await page.goto(address);
  if (plan) {
    const buffer = Buffer.from(JSON.stringify(plan));
    await page.setInputFiles('[name=plan-file]', {
      name: 'plan.json',
      mimeType: 'text/plain',
      buffer,
    });
    await page.locator('[data-ref=dismiss]').click();
  }
  await adviceSettled(page);
  await page.evaluate(() => document.getElementById('making-view')?.setAttribute('open', ''));
}
