import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PDF_READER, PDF_READER_SOURCE } from '../src/offline/pdf-reader-file';
import { TEXT_ONLY } from '../src/statements/pdf/text/extract-text';
import { inNewPage, percentile } from './harness';
import type { Bench, Result } from './harness';
import { madeUpRows } from './statement-data';
import { read } from './statements';
import { LETTER_WIDTH, pdfOf } from './write-pdf';

const RUNS = 5;
const ROWS_A_PAGE = 45;
const SIZE = 8;
const RIGHT_EDGES = [480, 560];

function statementOf(pages: number): Buffer {
  const rows = madeUpRows(pages * ROWS_A_PAGE * 2).filter(({ isBooked }) => isBooked);
  const money = (cents: number): string => (cents / 100).toFixed(2);
  return pdfOf(
    Array.from({ length: pages }, (_, page) =>
      [
        ['Date', 'Description', 'Amount', 'Balance'],
        ...rows
          .slice(page * ROWS_A_PAGE, (page + 1) * ROWS_A_PAGE)
          .map((row) => [
            row.date,
            row.description.slice(0, 60),
            money(row.amount),
            money(row.balance),
          ]),
      ].flatMap((cells, line) =>
        cells.map((text, at) => {
          const right = RIGHT_EDGES[at - 2];
          const x = right ? right - text.length * SIZE * LETTER_WIDTH : 40 + at * 70;
          return { text, x, y: 60 + line * 16, size: SIZE };
        }),
      ),
    ),
  );
}

const EXTRACT = `onmessage = async ({ data }) => {
  const file = await pdfLibrary.getDocument({ ...${JSON.stringify(TEXT_ONLY)}, data }).promise;
  for (let page = 1; page <= file.numPages; page++) await (await file.getPage(page)).getTextContent();
  postMessage('done');
};`;

/** The library by itself, from cold as in the app: loaded, started in a worker, and asked for all the text. */
function libraryAlone({ browser, address }: Bench, path: string): Promise<number> {
  return inNewPage(browser, async (page) => {
    await page.route(address, (route) => route.fulfill({ contentType: 'text/html', body: '' }));
    await page.goto(address);
    await page.unrouteAll();
    return page.evaluate(
      async ({ file, src, global, extract }) => {
        const bytes = Uint8Array.from(file, (letter) => letter.charCodeAt(0));
        const start = performance.now();
        await new Promise((onload) =>
          document.head.append(Object.assign(document.createElement('script'), { src, onload })),
        );
        const worker = new Worker(
          URL.createObjectURL(new Blob([Reflect.get(self, global), extract])),
        );
        worker.postMessage(bytes);
        await new Promise(
          (resolve) => (worker.onmessage = ({ data }) => data === 'done' && resolve(data)),
        );
        return performance.now() - start;
      },
      {
        file: readFileSync(path, 'latin1'),
        src: PDF_READER,
        global: PDF_READER_SOURCE,
        extract: EXTRACT,
      },
    );
  });
}

export async function measurePdf(bench: Bench): Promise<Result[]> {
  const folder = mkdtempSync(join(tmpdir(), 'pdf-'));
  const [short = '', long = ''] = [10, 100].map((pages) => {
    const path = join(folder, `${pages}.pdf`);
    writeFileSync(path, statementOf(pages));
    return path;
  });
  const runs: number[][] = [];
  for (let run = 0; run < RUNS; run++) {
    runs.push([
      await libraryAlone(bench, short),
      (await read(bench, short)).ms,
      (await read(bench, long)).ms,
    ]);
  }
  const [alone = NaN, ten = NaN, hundred = NaN] = [0, 1, 2].map((at) =>
    percentile(
      runs.map((run) => run[at] ?? NaN),
      0.5,
    ),
  );
  const [tenMb, hundredMb] = [
    (await read(bench, short, true)).addedMb,
    (await read(bench, long, true)).addedMb,
  ];
  rmSync(folder, { recursive: true });
  return [
    { what: 'The library alone on 10 pages', measured: alone, unit: 'ms' },
    { what: 'PDF of 10 pages', measured: ten, unit: 'ms' },
    { what: '10 pages against the library alone', measured: ten / alone, most: 1.5, unit: 'times' },
    { what: '100 pages against 10', measured: hundred / ten, most: 10, unit: 'times' },
    { what: 'Memory added by 100 pages', measured: hundredMb, unit: 'MB' },
    { what: 'That memory against 10 pages', measured: hundredMb / tenMb, most: 10, unit: 'times' },
  ];
}
