import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { launchBrowser } from '../spec/support/browser/launch';
import { servePage } from '../src/cli/serve-page';
import { PDF_READER } from '../src/offline/pdf-reader-file';
import { measureAdvice } from './advice';
import { measureDrags } from './drag';
import { filesIn } from './harness';
import type { Bench, Result } from './harness';
import { measureHeap } from './heap';
import { measureKeystrokes } from './keystrokes';
import { measureLanguages, measureLoad } from './load';
import { measureManyPlans } from './many-plans';
import { measureMerchants } from './merchants';
import { measurePdf } from './pdf';
import { measureReturnVisit } from './return-visit';
import { measureStatements } from './statements';

const PARTS = {
  load: measureLoad,
  languages: measureLanguages,
  return: measureReturnVisit,
  keystrokes: measureKeystrokes,
  drag: measureDrags,
  storage: measureManyPlans,
  heap: measureHeap,
  advice: measureAdvice,
  statements: measureStatements,
  pdf: measurePdf,
  merchants: measureMerchants,
};

/** These need controls or languages that an earlier build may lack. */
const OWN_BUILD_ONLY = ['pdf', 'languages', 'drag', 'heap'];

function figureOf({ measured, unit }: Result): string {
  return `${Number(measured.toPrecision(measured < 100 ? 3 : 4))} ${unit}`;
}

function line(result: Result, beside?: Result): string {
  const { what, measured, most } = result;
  const verdict =
    most === undefined ? '' : `${measured <= most ? 'met' : 'MISSED'}: at most ${most}`;
  return (
    what.padEnd(54) +
    figureOf(result).padEnd(14) +
    (beside ? `(${figureOf(beside)})` : '').padEnd(16) +
    verdict
  );
}

const { positionals: wanted, values } = parseArgs({
  allowPositionals: true,
  options: { beside: { type: 'string' } },
});
if (wanted.some((name) => !Object.hasOwn(PARTS, name)))
  throw new Error(`The parts are ${Object.keys(PARTS).join(', ')}`);

const browser = await launchBrowser();
async function benchOf(folder: string): Promise<Bench> {
  // Only the PDF reader is served beside the page, so that no service worker takes part.
  const beside = filesIn(folder, [PDF_READER]);
  return {
    browser,
    folder,
    address: await servePage(readFileSync(`${folder}/index.html`), 0, beside),
  };
}
const own = await benchOf('dist');
const other = values.beside ? await benchOf(values.beside) : undefined;
console.log(`Chromium ${browser.version()}, ${cpus().length} cores, ${cpus()[0]?.model}\n`);
for (const [name, measure] of Object.entries(PARTS)) {
  if (wanted.length && !wanted.includes(name)) continue;
  const results = await measure(own);
  const beside = other && !OWN_BUILD_ONLY.includes(name) ? await measure(other) : [];
  console.log(results.map((result, at) => line(result, beside[at])).join('\n'));
}
await browser.close();
process.exit();
