import type { Guesses } from '../../common/guesses';
import { addRow, MOST_COLUMNS } from '../grid';
import type { Grid } from '../grid';
import { plainNumber, settleSheets } from './sheets';
import type { Sheet } from './sheets';
import { attributeOf, childrenNamed, find, readXml, textAt } from '../xml';
import type { XmlElement } from '../xml';

function cellsOf(row: XmlElement): string[] {
  const cells: string[] = [];
  let column = 0;
  for (const cell of childrenNamed(row, 'Cell')) {
    column = Number(attributeOf(cell, 'Index')) || column + 1;
    const data = find(cell, 'Data');
    if (data && column <= MOST_COLUMNS) {
      const isNumber = attributeOf(data, 'Type') === 'Number';
      cells[column - 1] = isNumber ? plainNumber(textAt(data)) : textAt(data);
    }
    column += Number(attributeOf(cell, 'MergeAcross')) || 0;
  }
  return cells;
}

/** Reads Excel 2003's XML workbook, which some banks also name .xls. */
export function readSpreadsheetXml(bytes: Uint8Array, encoding: string, guesses: Guesses): Grid {
  const sheets: Sheet[] = [];
  let line = 0;
  readXml(bytes, encoding, {
    onOpen(element) {
      if (element.name !== 'Worksheet') return;
      sheets.push({ name: attributeOf(element, 'Name'), isHidden: false, rows: [] });
      line = 0;
    },
    whole: {
      Row(row) {
        line = Number(attributeOf(row, 'Index')) || line + 1;
        addRow(sheets.at(-1)?.rows ?? [], line, cellsOf(row));
      },
    },
  });
  return settleSheets(sheets, guesses);
}
