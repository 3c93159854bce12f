import { cleanCell } from '../table/table';
import type { Row, Table } from '../table/table';

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

function withoutEntities(text: string): string {
  return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d{1,6}|x[\da-f]{1,5}));/gi, (_, name, code) =>
    name ? (ENTITIES[name.toLowerCase()] ?? '') : String.fromCodePoint(Number(`0${code}`)),
  );
}

/** Reads a value as the text after its opening tag, which suits both versions of the format. */
export function ofxTable(text: string): Table {
  const rows: Row[] = [];
  let fields: Record<string, string> = {};
  let open: { line: number; status: string } | undefined;
  let [currency, line, lineEnd] = ['', 0, 0];
  const close = (): void => {
    if (!open) return;
    const { DTUSER, DTPOSTED, DTTRAN, NAME = '', MEMO = '', TRNAMT = '', TRNTYPE = '' } = fields;
    const date = (DTUSER || DTPOSTED || DTTRAN || '').replace(/^(\d{4})(\d\d)(\d\d).*/, '$1-$2-$3');
    const unit = ('CURRENCY' in fields && fields.CURSYM) || currency;
    const cells = [date, NAME, MEMO, TRNAMT, unit, TRNTYPE, open.status];
    rows.push({ line: open.line, cells });
    open = undefined;
  };

  const tags = /<(\/?[\w.]+)>\s*(?:<!\[CDATA\[([^]{0,500}?)\]\]>|([^<]*))/g;
  for (const { 1: name = '', 2: verbatim, 3: value = '', index } of text.matchAll(tags)) {
    const tag = name.toUpperCase();
    for (; lineEnd <= index; line++) lineEnd = text.indexOf('\n', lineEnd) + 1 || Infinity;
    if (/^\/?(STMTTRNP?|BANKTRANLIST)$/.test(tag)) close();
    if (/^STMTTRNP?$/.test(tag)) {
      fields = {};
      open = { line, status: tag === 'STMTTRN' ? '' : 'Pending' };
    } else if (tag === 'CURDEF') currency = cleanCell(value);
    else if (open) fields[tag] ??= cleanCell(verbatim ?? withoutEntities(value));
  }
  close();
  const names = ['Date', 'Payee', 'Memo', 'Amount', 'Currency', 'Type', 'Status'];
  return { names, above: [], rows, signed: true };
}
