import { strToU8, zipSync } from 'fflate';
import { dayNumber } from '../src/domain/calendar';
import { cellsOf, HEADER, inUnits, writeCsv } from './statement-data';
import type { MadeUpRow } from './statement-data';

const booked = (rows: MadeUpRow[]): MadeUpRow[] => rows.filter(({ isBooked }) => isBooked);
const compact = (date = ''): string => date.replaceAll('-', '');
const tag = (name: string, ...content: (string | number)[]): string =>
  `<${name}>${content.join('')}</${name.split(' ')[0]}>`;

function balancesOf(rows: MadeUpRow[]): [cents: number, date: string][] {
  const [first, last] = [booked(rows)[0], rows.at(-1)] as [MadeUpRow, MadeUpRow];
  return [
    [first.balance - first.amount, first.date],
    [last.balance, last.date],
  ];
}

function writeOfx(rows: MadeUpRow[]): string {
  const entries = booked(rows).map(({ date, description, reference, amount }) =>
    tag(
      'STMTTRN',
      `\n<TRNTYPE>${amount < 0 ? 'DEBIT' : 'CREDIT'}\n<DTPOSTED>${compact(date)}120000`,
      `\n<TRNAMT>${inUnits(amount)}\n<FITID>${reference}\n<NAME>${description}\n`,
    ),
  );
  const statement = tag('STMTRS', '<CURDEF>USD\n', tag('BANKTRANLIST', entries.join('\n')));
  return `OFXHEADER:100\n\n${tag('OFX', statement)}`;
}

function writeQif(rows: MadeUpRow[]): string {
  const entries = booked(rows).map(
    ({ date, description, amount }) => `D${date}\nT${inUnits(amount)}\nP${description}\n^\n`,
  );
  return `!Type:Bank\n${entries.join('')}`;
}

function writeCamt(rows: MadeUpRow[]): string {
  const money = (cents: number): string =>
    tag('Amt Ccy="USD"', inUnits(Math.abs(cents))) + tag('CdtDbtInd', cents < 0 ? 'DBIT' : 'CRDT');
  const balances = balancesOf(rows).map(([cents, date], at) =>
    tag(
      'Bal',
      tag('Tp', tag('CdOrPrtry', tag('Cd', at ? 'CLBD' : 'OPBD'))),
      money(cents),
      tag('Dt', tag('Dt', date)),
    ),
  );
  const entries = rows.map(({ date, description, reference, isBooked, amount }) => {
    const party = tag(amount < 0 ? 'Cdtr' : 'Dbtr', tag('Nm', description));
    return tag(
      'Ntry',
      money(amount),
      tag('Sts', isBooked ? 'BOOK' : 'PDNG'),
      tag('BookgDt', tag('Dt', date)),
      tag('AcctSvcrRef', reference),
      tag('NtryDtls', tag('TxDtls', tag('RltdPties', party))),
    );
  });
  const statement = tag('Stmt', [...balances, ...entries].join('\n'));
  return `<?xml version="1.0" encoding="UTF-8"?>\n${tag('Document', tag('BkToCstmrStmt', statement))}`;
}

function writeMt940(rows: MadeUpRow[]): string {
  const mark = (cents: number): string => (cents < 0 ? 'D' : 'C');
  const size = (cents: number): string => inUnits(Math.abs(cents)).replace('.', ',');
  const [opening, closing] = balancesOf(rows).map(
    ([cents, date]) => `${mark(cents)}${compact(date).slice(2)}USD${size(cents)}`,
  );
  const entries = booked(rows).map(({ date, description, reference, amount }) => {
    const details = `:86:106?00CARD?20EREF+${reference}?32${description.slice(0, 27)}?33${description.slice(27)}`;
    const line = `:61:${compact(date).slice(2)}${mark(amount)}${size(amount)}NMSCNONREF`;
    return `${line}\r\n${details.match(/.{1,65}/g)?.join('\r\n')}\r\n`;
  });
  return `:20:1\r\n:25:00001234\r\n:60F:${opening}\r\n${entries.join('')}:62F:${closing}\r\n-\r\n`;
}

function writeHtml(rows: MadeUpRow[]): string {
  const lines = [HEADER, ...rows.map(cellsOf)].map((cells) =>
    tag('tr', ...cells.map((cell) => tag('td', cell))),
  );
  return tag('html', tag('table', lines.join('\n')));
}

/** A workbook of one sheet, with shared strings and date cells as a spreadsheet saves them. */
function writeXlsx(rows: MadeUpRow[]): Uint8Array {
  const strings = new Map<string, number>();
  const cell = (value: string, column: number, line: number): string => {
    const place = `c r="${'ABCDEF'[column]}${line}"`;
    if (line > 1 && !column) return tag(`${place} s="1"`, tag('v', dayNumber(value) + 25_569));
    if (!Number.isNaN(Number(value))) return tag(place, tag('v', Number(value)));
    if (!strings.has(value)) strings.set(value, strings.size);
    return tag(`${place} t="s"`, tag('v', strings.get(value) ?? 0));
  };
  const lines = [HEADER, ...rows.map((row) => cellsOf(row).with(0, row.date))].map((cells, at) =>
    tag(`row r="${at + 1}"`, ...cells.map((value, column) => cell(value, column, at + 1))),
  );
  const parts = {
    'xl/workbook.xml': tag('workbook', tag('sheets', '<sheet name="Account" r:id="r1"/>')),
    'xl/_rels/workbook.xml.rels': tag(
      'Relationships',
      '<Relationship Id="r1" Target="worksheets/sheet1.xml"/>',
    ),
    'xl/styles.xml': tag('styleSheet', tag('cellXfs', '<xf numFmtId="0"/><xf numFmtId="14"/>')),
    'xl/worksheets/sheet1.xml': tag('worksheet', tag('sheetData', lines.join(''))),
    'xl/sharedStrings.xml': tag(
      'sst',
      [...strings.keys()].map((text) => tag('si', tag('t', text))).join(''),
    ),
  };
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])),
  );
}

/** Each writes the same rows, so that the formats can be compared. */
export const WRITERS: Record<string, (rows: MadeUpRow[]) => string | Uint8Array> = {
  CSV: writeCsv,
  OFX: writeOfx,
  QIF: writeQif,
  XLSX: writeXlsx,
  HTML: writeHtml,
  CAMT: writeCamt,
  MT940: writeMt940,
};
