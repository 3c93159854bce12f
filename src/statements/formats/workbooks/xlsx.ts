import { dateOfDay } from '../../../domain/calendar';
import { dayOfSerial } from '../../fields/dates';
import type { Guesses } from '../../common/guesses';
import { Refusal } from '../../common/refusal';
import { remembering } from '../../common/remembering';
import { addRow, MOST_COLUMNS } from '../grid';
import type { Grid } from '../grid';
import { linksOf } from './relationships';
import { plainNumber, settleSheets } from './sheets';
import type { Sheet } from './sheets';
import { MOST_LINES, tooManyLines } from '../statement-text';
import { openArchive } from './unzip';
import type { Archive } from './unzip';
import { attributeOf, childrenNamed, find, xmlReader } from '../xml';
import type { XmlElement, XmlHandlers } from '../xml';

/** What is needed to read the cells of any sheet. */
interface Workbook {
  /** By the name of the part that holds each. */
  sheets: Map<string, Sheet>;
  strings: string[];
  /** For each cell style, whether it shows a number as a date. */
  isDateStyle: boolean[];
  /** Old Mac workbooks count days from 1904, which is this much later than the usual 1900. */
  dayShift: number;
}

const DAYS_FROM_1900_TO_1904 = 1462;
const LAST_SERIAL = 100_000;
/** The built-in number formats that show a day, including those of East Asian versions. */
const DATE_FORMAT_ID = /^(1[4-7]|22|2[7-9]|3[0-16]|5[0-8])$/;

const showsDay = (format: string): boolean =>
  /[dy]/i.test(format.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, ''));

/** The text of a string, which may come in runs, without the guide to its pronunciation. */
function stringOf(item: XmlElement | undefined): string {
  const runs = [item, ...childrenNamed(item, 'r')].map((run) => find(run, 't')?.text ?? '');
  return runs
    .join('')
    .replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));
}

function readWorkbook(archive: Archive, main: string): Workbook {
  const workbook: Workbook = { sheets: new Map(), strings: [], isDateStyle: [], dayShift: 0 };
  const listed: XmlElement[] = [];
  const links = linksOf(archive, main);
  const formats = new Map<string, string>();
  const whole: XmlHandlers['whole'] = {
    workbookPr(settings) {
      const is1904 = /^(1|true)$/.test(attributeOf(settings, 'date1904'));
      workbook.dayShift ||= is1904 ? DAYS_FROM_1900_TO_1904 : 0;
    },
    sheet: (sheet) => listed.push(sheet),
    si: (item) => workbook.strings.push(stringOf(item)),
    numFmts({ children }) {
      for (const format of children) {
        formats.set(
          attributeOf(format, 'numFmtId'),
          attributeOf(format, 'formatCode').slice(0, 200),
        );
      }
    },
    cellXfs({ children }) {
      workbook.isDateStyle = children.map(({ attributes: { numFmtId = '' } }) => {
        const format = formats.get(numFmtId);
        return format ? showsDay(format) : DATE_FORMAT_ID.test(numFmtId);
      });
    },
  };
  // Some writers keep these two parts in their usual places, and do not point to them.
  const partOf = (wanted: string): string =>
    links.find(({ type }) => type === wanted)?.part ?? `xl/${wanted}.xml`;
  const parts = [main, partOf('styles'), partOf('sharedstrings')];
  archive.read((name) => (parts.includes(name) ? xmlReader({ whole }) : undefined));

  for (const sheet of listed) {
    const link = links.find(({ id }) => id === attributeOf(sheet, 'id'));
    workbook.sheets.set(link?.part ?? '', {
      name: attributeOf(sheet, 'name'),
      isHidden: /hidden/i.test(attributeOf(sheet, 'state')),
      rows: [],
    });
  }
  return workbook;
}

/** "A7" is in column 0, and "AB7" in column 27. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) > 64; at++) {
    column = column * 26 + (reference.charCodeAt(at) & 31);
  }
  return column - 1;
}

function cellReader({ strings, isDateStyle, dayShift }: Workbook): (cell: XmlElement) => string {
  const dateOf = remembering(dateOfDay);
  return (cell) => {
    const { t: type = 'n', s: style = 0 } = cell.attributes;
    if (type === 'inlineStr') return stringOf(find(cell, 'is'));
    const text = find(cell, 'v')?.text ?? '';
    if (type === 's') return text && (strings[Number(text)] ?? '');
    if (type === 'b') return text === '1' ? 'true' : 'false';
    if (type !== 'n') return text;
    const serial = Number(text);
    const isDay = isDateStyle[Number(style)] && serial >= 1 && serial < LAST_SERIAL;
    return isDay ? dateOf(dayOfSerial(serial + dayShift)) : plainNumber(text);
  };
}

export function readXlsx(bytes: Uint8Array, guesses: Guesses): Grid {
  const archive = openArchive(bytes);
  const main =
    linksOf(archive, '').find(({ type }) => type === 'officedocument')?.part ??
    archive.names.find((name) => /^xl\/workbook\d*\.xml$/.test(name));
  const workbook = main?.endsWith('.xml') ? readWorkbook(archive, main) : undefined;
  if (!workbook?.sheets.size) {
    const isWorkbook = archive.names.some((name) => /^(content\.xml|xl\/|index\/)/.test(name));
    throw new Refusal({ code: isWorkbook ? 'isOtherWorkbook' : 'isArchive' });
  }
  const textOf = cellReader(workbook);
  let rowsRead = 0;
  archive.read((name) => {
    const sheet = workbook.sheets.get(name);
    let line = 0;
    const row = ({ attributes, children }: XmlElement): void => {
      line = Number(attributes.r) || line + 1;
      const cells: string[] = [];
      let column = -1;
      for (const cell of children) {
        column = cell.attributes.r ? columnOf(cell.attributes.r) : column + 1;
        const text = column >= 0 && column < MOST_COLUMNS && textOf(cell);
        if (text) cells[column] = text;
      }
      // A sheet may give a format to every one of its rows, with nothing in them.
      if (!cells.length) return;
      if (++rowsRead > MOST_LINES) throw tooManyLines();
      addRow(sheet?.rows ?? [], line, cells);
    };
    return sheet && xmlReader({ whole: { row } });
  });
  return settleSheets([...workbook.sheets.values()], guesses);
}
