import { moneyFormat } from '../src/format/money-format';
import { encode } from './support/encode';
import { read } from './statements/reading';
import { PURCHASES } from './statements/languages';
const shops = 'すずめ珈琲店|かささぎ書房|青葉生鮮館'.split('|');
const rows = PURCHASES.map(([day, shop, yen]) => `2026-03-${day},${shops[shop]},${yen},`);
const r = read(
  encode(['日付,摘要,出金額,入金額', ...rows].join('\r\n'), 'shift_jis'),
  {},
  moneyFormat('ja', 'JPY'),
);
console.log(r.question, r.refusal, r.settings.map((s) => s.id + '=' + s.value) + '');
