import { fold } from '../common/fold';
import { wordList } from '../common/word-list';

const DONE = wordList(`booked, posted, cleared, complete, completed, reconciled, settled, success
  successful, succeeded, approved, processed, done, accepted, ok, executed, confirmed, finished
  captured, gebucht, ausgeführt, abgeschlossen, erledigt, erfolgreich, verbucht, terminé, effectué
  exécuté, comptabilisé, validé, réalisé, completado, realizado, ejecutado, contabilizado, liquidado
  aprobado, confirmado, finalizado, procesado, concluído, efetuado, efectuado, efetivado, aprovado
  processado, completato, eseguito, contabilizzato, voltooid, uitgevoerd, verwerkt, geboekt, afgerond
  bokförd, bokfört, genomförd, utförd, slutförd, bokført, bogført, gennemført, fullført, utført
  udført, toteutunut, kirjattu, zaksięgowana, zrealizowana, zakończona, wykonana, provedeno
  zaúčtováno, dokončeno, könyvelt, teljesült, tamamlandı, başarılı, gerçekleşti, berhasil, selesai
  выполнен, выполнено, исполнен, исполнено, проведено, успешно, виконано, 交易成功, 支付成功, 成功
  已完成, 已入账, 完了, 確定, 완료, 승인`);
/** These mean booked in a status column, but may as well stand in a column of kinds. */
const MOVED = wordList(`paid, sent, received, issued, transferred, credited, debited, refunded
  deposited, bezahlt, überwiesen, gesendet, erhalten, ausgestellt, angewiesen, erteilt, veranlasst
  payé, émis, envoyé, reçu, réglé, viré, pagado, emitido, enviado, recibido, transferido, pago
  recebido, emesso, inviato, pagato, ricevuto, betaald, verzonden, ontvangen, uitgegeven
  overgemaakt, skickad, betald, sendt, betalt, maksettu, lähetetty, wysłana, odesláno, 已转账, 已收钱`);
const PENDING =
  /^(pend(ing|[ie]+nte)|(on )?hold$|processing$|(authori[sz]|reserv)(e\w+|ation)$|ausstehend|offen$|en (attente|cours|proceso)|in (attesa|behandeling)|em processamento|oczekuj|blokada$|blokace$|katevaraus$|beklemede$|в обработке|处理中|処理中|未確定)|vorgemerkt/;
const FAILED =
  /^(declin|reve?r[st]|cancel|fail|reje[ct]|denied|void|abgelehnt|fehlgeschlagen|storn|re[fc]us|ann?ul|echou|rechaz|rifiut|geweigerd|geannuleerd|odrzuc|zamitnut|отклон|отмен|交易关闭|失败|失敗|取消)/;

/** The ending that agrees with a noun's gender or number is left aside. */
const stemOf = (word: string): string => word.replace(/(?<=.{3})[aeoy]+s?$/, '');
const DONE_STEMS = new Set([...DONE].map(stemOf));
const MOVED_STEMS = new Set([...MOVED].map(stemOf));

/** A noun may come first, as in "Umsatz gebucht". */
const stemIn = (cell: string): string =>
  stemOf(fold(cell).replace(/^(umsatz|transaction|payment|operation|operacion) |\.$/g, ''));

export const isPendingWord = (cell: string): boolean => PENDING.test(fold(cell));

export const isNotBookedWord = (cell: string): boolean =>
  isPendingWord(cell) || FAILED.test(fold(cell));

/** A word for booked that only a status column would hold. */
export const isDoneWord = (cell: string): boolean => DONE_STEMS.has(stemIn(cell));

export const isBookedWord = (cell: string): boolean =>
  isDoneWord(cell) || MOVED_STEMS.has(stemIn(cell));
