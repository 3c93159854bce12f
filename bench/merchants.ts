import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { percentile } from './harness';
import type { Bench, Result } from './harness';
import { madeUpRows, writeCsv } from './statement-data';
import { read } from './statements';

const MERCHANTS = 100_000;
const RUNS = 3;
const SYLLABLES = [...'BCDFGHKLMNPRSTVZ'].flatMap((letter) =>
  [...'AEIO'].map((vowel) => letter + vowel),
);
const ENDINGS = ['CAFE #1042 PORTLAND OR', 'HILL BAKERY', 'MARKET 88213', 'AND SONS LTD'];

/** A different made-up name for each number below 64 cubed. */
function nameOf(index: number): string {
  const word = [0, 6, 12].map((shift) => SYLLABLES[(index >> shift) % 64]).join('');
  return `${index % 7 ? '' : 'SQ *'}${word} ${ENDINGS[index % ENDINGS.length]}`;
}

/** The worst case for grouping: a statement in which no two payments share a merchant. */
export async function measureMerchants(bench: Bench): Promise<Result[]> {
  const folder = mkdtempSync(join(tmpdir(), 'merchants-'));
  const path = join(folder, 'distinct.csv');
  // Pay from shops would leave the signs in doubt, and the page would wait for an answer.
  const rows = madeUpRows(MERCHANTS).map((row, index) =>
    row.amount < 0 ? { ...row, description: nameOf(index) } : row,
  );
  writeFileSync(path, writeCsv(rows));
  const times: number[] = [];
  for (let run = 0; run < RUNS; run++) times.push((await read(bench, path)).ms);
  const { addedMb } = await read(bench, path, true);
  rmSync(folder, { recursive: true });
  return [
    {
      what: '100,000 distinct merchants',
      measured: percentile(times, 0.5),
      most: 4000,
      unit: 'ms',
    },
    { what: 'Memory added by them', measured: addedMb, most: 300, unit: 'MB' },
  ];
}
