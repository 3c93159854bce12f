import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { launchBrowser } from '../spec/support/browser/launch';
import { servePage } from '../src/cli/serve-page';
import { measureAdvice } from './advice';
import type { Result } from './harness';
import { measureHeap } from './heap';
import { measureKeystrokes } from './keystrokes';
import { measureLoad } from './load';
import { measureManyPlans } from './many-plans';
import { measureMerchants } from './merchants';
import { measureReturnVisit } from './return-visit';
import { measureStatements } from './statements';

const PARTS = {
  load: measureLoad,
  return: measureReturnVisit,
  keystrokes: measureKeystrokes,
  storage: measureManyPlans,
  heap: measureHeap,
  advice: measureAdvice,
  statements: measureStatements,
  merchants: measureMerchants,
};

function line({ what, measured, most, unit }: Result): string {
  const figure = `${Number(measured.toPrecision(measured < 100 ? 3 : 4))} ${unit}`;
  const verdict =
    most === undefined ? '' : `${measured <= most ? 'met' : 'MISSED'}: at most ${most}`;
  return what.padEnd(54) + figure.padEnd(14) + verdict;
}

const wanted = process.argv.slice(2);
if (wanted.some((name) => !Object.hasOwn(PARTS, name)))
  throw new Error(`The parts are ${Object.keys(PARTS).join(', ')}`);

const browser = await launchBrowser();
const address = await servePage(readFileSync('dist/index.html'), 0);
console.log(`Chromium ${browser.version()}, ${cpus().length} cores, ${cpus()[0]?.model}\n`);
for (const [name, measure] of Object.entries(PARTS)) {
  if (wanted.length && !wanted.includes(name)) continue;
  console.log((await measure({ browser, address })).map(line).join('\n'));
}
await browser.close();
process.exit();
