import { dateOfDay, dayNumber } from '../domain/calendar';
import type { IsoDate } from '../domain/calendar';

const DAYS = 91;

/** Weekdays count from Sunday as 0. Prices take turns. */
const WEEKLY: [description: string, weekdays: string, prices: number[]][] = [
  ['SQ *JUNIPER COFFEE 0417', '1245', [-4.75, -4.75, -5.5]],
  ['TST* NOODLE YARD #2290', '24', [-11.9, -12.4, -13.65]],
  ['CAFÉ MÖWE', '6', [-3.9]],
];

const MONTHLY: [description: string, dayOfMonth: string, amount: number][] = [
  ['OAKFIELD LETTINGS RENT', '01', -1450],
  ['PAYPAL *STREAMLY', '09', -15.49],
  ['EXAMPLE LTD PAYROLL', '25', 2870.5],
];

/** A made-up statement of the thirteen weeks before today. */
export function exampleStatement(today: IsoDate): string {
  const lines = ['Date,Description,Amount'];
  for (let index = 0; index < DAYS; index++) {
    const date = dateOfDay(dayNumber(today) - DAYS + index);
    const add = (description: string, amount = 0): number =>
      lines.push(`${date},${description},${amount.toFixed(2)}`);
    for (const [description, weekdays, prices] of WEEKLY) {
      if (weekdays.includes(`${new Date(date).getUTCDay()}`)) {
        add(description, prices[index % prices.length]);
      }
    }
    for (const [description, day, amount] of MONTHLY) {
      if (date.endsWith(day)) add(description, amount);
    }
  }
  return lines.join('\n');
}
