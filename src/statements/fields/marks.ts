import { fold } from '../common/fold';
import { wordList } from '../common/word-list';

const OUT = wordList(`-, d, dr, db, dbit, debit, debet, debito, debiet, s, soll, af, out, outflow
  outgoing, money out, paid out, withdrawal, expense, purchase, sale, ausgang, ausgabe, belastung
  cargo, gasto, egreso, salida, uscita, addebito, dare, saída, despesa, sortie, dépense, uit, ut, ud
  uttag, uttak, utgift, meno, veloitus, obciążenie, wydatek, výdaj, odchozí, terhelés, kiadás, borç
  gider, çıkış, keluar, расход, списание, дебет, витрата, χρέωση, חובה, مدين, 支出, 出金, 借, 借方, 支
  출금, 지출`);
const IN = wordList(`+, c, cr, k, crdt, credit, kredit, credito, kredito, h, haben, bij, in, inflow
  incoming, money in, paid in, deposit, income, refund, return, eingang, einnahme, gutschrift, abono
  ingreso, entrada, entrata, accredito, avere, receita, entrée, recette, inn, ind, insättning
  innskudd, tulo, hyvitys, uznanie, wpływ, příjem, příchozí, jóváírás, bevétel, alacak, gelir, giriş
  masuk, приход, зачисление, пополнение, кредит, надходження, πίστωση, זכות, دائن, 收入, 入金, 収入
  貸, 贷, 貸方, 贷方, 收, 입금, 수입`);
const NEITHER = wordList(`/, neutral, neutre, neutro, neutra, neutraal, neutrale, nøytral, neutraali
  neutralny, neutralna, neutralne, neutrální, semleges, nötr, netral, нейтрально, нейтральная, info
  information, informational, informativ, informativo, informatief, informacja, notice, hinweis
  no movement, non-monetary, 不计收支, 不計收支, 中性, 中性交易, 中立, 対象外, 중립`);

/** A mark in two languages has them in two scripts, or divided by punctuation. */
const PART = /[\p{sc=Latin} ]+|[^\p{sc=Latin}\p{P}\p{S}\d\s]+/gu;

function directionOfWord(word: string): number {
  return OUT.has(word) ? -1 : Number(IN.has(word));
}

/** -1 for a mark of money out, such as "Debit" or "借 Dr", 1 for money in, and otherwise 0. */
export function directionOfMark(cell: string): number {
  const mark = fold(cell).replace(/(?<=.)\.$/, '');
  const whole = directionOfWord(mark);
  if (whole || mark.length > 30) return whole;
  const abbreviated = /^[cd]r(?= )|(?<= )[cd]r$/.exec(mark);
  if (abbreviated) return directionOfWord(abbreviated[0]);
  const said = new Set(
    mark.match(PART)?.map((part) => {
      const words = new Set(part.trim().split(' ').map(directionOfWord));
      // A lone letter among other words, as in "Card C", is no mark.
      if (part.trim().length === 1 && /\p{sc=Latin}{2}|\d/u.test(mark)) return 0;
      return directionOfWord(part.trim()) || (words.size === 1 ? [...words][0] : 0);
    }),
  );
  return Number(said.has(1)) - Number(said.has(-1));
}

export const isMark = (cell: string): boolean => directionOfMark(cell) !== 0;

/** A direction column's word for a row that moves no money. */
export function isNeutralMark(cell: string): boolean {
  const mark = fold(cell);
  return NEITHER.has(mark) || !!mark.match(PART)?.some((part) => NEITHER.has(part.trim()));
}
