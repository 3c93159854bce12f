import { strToU8, zipSync } from 'fflate';

const SHEET_STYLES = `<styleSheet>
  <numFmts><numFmt numFmtId="164" formatCode="[$-409]dd\\ mmm\\ yyyy"/>
  <numFmt numFmtId="165" formatCode="#,##0.00 &quot;days&quot;;[Red]-#,##0.00"/></numFmts>
  <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
  <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs>
</styleSheet>`;

/** A number with one of the styles above: 1 and 2 are dates, and 3 is money. */
export const styled = (style, value) => ({ xml: `s="${style}"><v>${value}</v>` });

function cellXml(value, place) {
  if (value === null) return '';
  const content =
    typeof value === 'string'
      ? `t="inlineStr"><is><t>${value}</t></is>`
      : (value.xml ?? `><v>${value}</v>`);
  return `<c r="${place}" ${content}</c>`;
}

export function sheetXml(rows) {
  const lines = rows.map((cells, at) => {
    const xml = cells.map((value, column) => cellXml(value, `${'ABCDEFGH'[column]}${at + 1}`));
    return `<row r="${at + 1}">${xml.join('')}</row>`;
  });
  return `<worksheet><sheetData>${lines.join('')}</sheetData></worksheet>`;
}

export const zip = (parts) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)])));

/** Sheets are given by name, as rows or as XML. */
export function workbook(sheets, { settings = '', strings = '' } = {}) {
  const entries = Object.entries(sheets);
  const listed = entries.map(([name], at) => `<sheet name="${name}" r:id="r${at}"/>`);
  const links = entries.map((_, at) => `<Relationship Id="r${at}" Target="/xl/sheets/${at}.xml"/>`);
  const parts = entries.map(([, rows], at) => [
    `xl/sheets/${at}.xml`,
    typeof rows === 'string' ? rows : sheetXml(rows),
  ]);
  return zip({
    ...Object.fromEntries(parts),
    'xl/workbook.xml': `<workbook>${settings}<sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}</Relationships>`,
    'xl/styles.xml': SHEET_STYLES,
    'xl/sharedStrings.xml': `<sst>${strings}</sst>`,
  });
}
