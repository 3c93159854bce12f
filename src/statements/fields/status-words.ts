import { fold } from '../common/fold';
import { wordList } from '../common/word-list';

const BOOKED =
  wordList(`booked, book, posted, cleared, complete, completed, reconciled, settled, paid
  success, successful, succeeded, approved, processed, done, sent, received, accepted, ok, executed
  issued, confirmed, transferred, credited, debited, refunded, finished, captured, deposited
  gebucht, ausgeführt, abgeschlossen, erledigt, bezahlt, überwiesen, gesendet, ausgestellt
  angewiesen, erteilt, erfolgreich, verbucht, veranlasst, terminé, effectué, exécuté, comptabilisé
  validé, payé, émis, envoyé, réalisé, reçu, réglé, completado, realizado, ejecutado, contabilizado
  liquidado, pagado, emitido, enviado, aprobado, confirmado, finalizado, procesado, concluído
  efetuado, efectuado, efetivado, pago, aprovado, processado, completato, eseguito, contabilizzato
  emesso, inviato, pagato, voltooid, uitgevoerd, verwerkt, geboekt, afgerond, betaald, verzonden
  uitgegeven, bokförd, bokfört, genomförd, utförd, skickad, bokført, bogført, gennemført, utført
  udført, toteutunut, kirjattu, maksettu, zaksięgowana, zrealizowana, zakończona, wykonana, wysłana
  provedeno, zaúčtováno, dokončeno, odesláno, könyvelt, teljesült, tamamlandı, başarılı, gerçekleşti
  berhasil, selesai, выполнен, выполнено, исполнен, исполнено, проведено, успешно, виконано
  交易成功, 支付成功, 成功, 已完成, 已入账, 已转账, 完了, 確定, 완료, 승인`);
const PENDING =
  /^(pend(ing|[ie]+nte)|(on )?hold$|processing$|(authori[sz]|reserv)(e\w+|ation)$|ausstehend|offen$|en (attente|cours|proceso)|in (attesa|behandeling)|em processamento|oczekuj|blokada$|blokace$|katevaraus$|beklemede$|в обработке|处理中|処理中|未確定)|vorgemerkt/;
const FAILED =
  /^(declin|reve?r[st]|cancel|fail|reje[ct]|denied|void|abgelehnt|fehlgeschlagen|storn|re[fc]us|ann?ul|echou|rechaz|rifiut|geweigerd|geannuleerd|odrzuc|zamitnut|отклон|отмен|交易关闭|失败|失敗|取消)/;

/** The ending that agrees with a noun's gender or number is left aside. */
const stemOf = (word: string): string => word.replace(/(?<=.{3})[aeoy]+s?$/, '');
const BOOKED_STEMS = new Set([...BOOKED].map(stemOf));

export const isPendingWord = (cell: string): boolean => PENDING.test(fold(cell));

export const isNotBookedWord = (cell: string): boolean =>
  isPendingWord(cell) || FAILED.test(fold(cell));

/** "Completed", or with a noun before it, "Umsatz gebucht". */
export function isBookedWord(cell: string): boolean {
  const word = fold(cell).replace(/^(umsatz|transaction|payment|operation|operacion) /, '');
  return BOOKED_STEMS.has(stemOf(word));
}
