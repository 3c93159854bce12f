import type { IsoDate } from '../../domain/calendar';
import type { Progress } from '../../domain/forecast/progress';
import type { DateFormat } from '../../text/date-format';
import type { MoneyFormat } from '../../text/money-format';

export function progressInWords(
  { checkIn, aheadBy, outlook, neededFromNow, missing }: Progress,
  deadline: IsoDate,
  today: IsoDate,
  { exact }: MoneyFormat,
  date: DateFormat,
): string {
  const day = date(checkIn.date);
  if (!missing) return `You made it: ${exact(checkIn.balance)} on ${day} meets your goal.`;

  const pace = outlook.date
    ? `Keep to the plan and you get there on ${date(outlook.date)}.`
    : 'This scenario never gets you there.';
  if (neededFromNow === null)
    return `By ${day} the deadline had come, with ${exact(missing)} still to save. ${pace}`;

  const gap = `${exact(Math.abs(aheadBy))} ${aheadBy > 0 ? 'ahead of' : 'behind'}`;
  const standing = `On ${day} you were ${aheadBy ? gap : 'right on'} the plan.`;
  return today > deadline
    ? `${standing} The deadline has passed since: check in again to see where you stand.`
    : `${standing} ${pace}`;
}
