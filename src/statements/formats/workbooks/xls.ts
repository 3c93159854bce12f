import { range } from 'd3-array';
import { readXls } from 'xls-reader';
import type { Cell, Workbook } from 'xls-reader';
import { dateOfDay, MS_PER_DAY } from '../../../domain/calendar';
import { decode } from '../../../read/decode';
import type { Guesses } from '../../common/guesses';
import { Refusal } from '../../common/refusal';
import type { Row } from '../../common/transaction';
import { addRow } from '../grid';
import type { Grid } from '../grid';
import { plainNumber, settleSheets } from './sheets';

/** The library gives a time of day as a date in 1899 or 1904, and no statement is from before 1970. */
const LAST_DAY = 70_000;

function textOf(cell: Cell): string {
  if (typeof cell === 'number') return plainNumber(`${cell}`);
  if (!(cell instanceof Date)) return `${cell ?? ''}`;
  const day = Math.floor(cell.getTime() / MS_PER_DAY + 1e-7);
  return day > 0 && day < LAST_DAY ? dateOfDay(day) : '';
}

/** The library fills in missing sectors with zeros, and so would lose a cut file's last rows. */
function isCutShort(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const size = 2 ** view.getUint16(30, true);
  // The header lists the sectors of a table, which gives the next sector for each. Marks are negative.
  const sectorsAt = (start: number, length: number): number[] =>
    range(start, start + length, 4)
      .map((at) => view.getInt32(at, true))
      .filter((sector) => sector >= 0);
  return sectorsAt(76, 436).some((table) =>
    sectorsAt((table + 1) * size, size).some((sector) => (sector + 2) * size > bytes.length),
  );
}

function open(bytes: Uint8Array): Workbook {
  try {
    const workbook = readXls(bytes);
    if (!isCutShort(bytes) && workbook.sheets.some(({ rows }) => rows.length)) return workbook;
  } catch {
    // The cause is worked out below.
  }
  // A locked .xlsx comes in the same container, whose parts have names.
  const isLocked = decode(bytes, 'utf-16le').includes('EncryptedPackage');
  throw new Refusal({ code: isLocked ? 'isLockedWorkbook' : 'damagedOldWorkbook' });
}

/** Reads the binary workbook of Excel 97 to 2003. */
export function readBinaryWorkbook(bytes: Uint8Array, guesses: Guesses): Grid {
  const sheets = open(bytes).sheets.map(({ name, visibility, rows: cells }) => {
    const rows: Row[] = [];
    cells.forEach((row, at) => {
      // Every row comes as wide as the widest.
      const width = row.findLastIndex((cell) => cell !== null) + 1;
      addRow(rows, at + 1, row.slice(0, width).map(textOf));
    });
    return { name, isHidden: visibility !== 'visible', rows };
  });
  return settleSheets(sheets, guesses);
}
