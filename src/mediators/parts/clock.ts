import $ from 'jquery/slim';
import ko from 'knockout';
import type { IsoDate } from '../../domain/calendar';
import { deviceDate } from '../../start/device-date';

const CHECK_EVERY_MS = 30_000;

const lastSeen = ko.observable(deviceDate());
const check = (): void => void lastSeen(deviceDate());
setInterval(check, CHECK_EVERY_MS);
$(document).on('visibilitychange focusin', check);

/** Today's date. Whatever shows it is drawn again when a tab that was left open passes midnight. */
export function today(): IsoDate {
  lastSeen();
  return deviceDate();
}
