import words from '#messages/keeping';
import { runJob } from '../../background/run-job';
import { download } from '../../bindings/helpers/download';
import type { Plan } from '../../domain/plan/plan';
import { today } from './clock';
import { lastCalendarExport, rememberCalendarExport } from '../../storage/calendar-exports';
import { planFileText } from '../../storage/plan-file';
import type { CalendarFile } from '../../exports/calendar-file';
import type { Exchange } from '../../view-models/plans/exchange';
import type { PlansViewModel } from '../../view-models/plans/plans-view-model';

function fileName({ goal }: Plan, extension: string): string {
  const words = goal.name.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['plan'];
  return `${words.join('-')}.${extension}`;
}

export function downloadPlan(exchange: Exchange): void {
  const plan = exchange.send('file');
  download(fileName(plan, 'json'), 'application/json', planFileText(plan));
  exchange.plans.noteBackup();
}

export function downloadCsv(plan: Plan, locale: string, onFailure: (reason: string) => void): void {
  const onResult = (csv: string): void => download(fileName(plan, 'csv'), 'text/csv', csv);
  runJob('csv', { plan, locale }, { onResult, onFailure });
}

/** Downloads the open plan's reminders, and says what to do with them or why there are none. */
export function downloadCalendar(plans: PlansViewModel, locale: string): void {
  const [plan, planId] = [plans.openPlan(), plans.openId()];
  // The fragment may hold a shared plan, which has no place in a calendar.
  const [address] = location.href.split('#');
  const say = (text: string): void => plans.remarks.notifySubscribers({ text });
  const onResult = ({ text, record }: CalendarFile): void => {
    if (!text) return say(words.noReminders());
    download(fileName(plan, 'ics'), 'text/calendar', text);
    rememberCalendarExport(planId, record);
    say(words.remindersSaved());
  };
  runJob(
    'calendar',
    {
      plan,
      planId,
      locale,
      address,
      today: today(),
      now: Date.now(),
      previous: lastCalendarExport(planId),
    },
    { onResult, onFailure: (reason) => say(words.remindersFailed({ reason })) },
  );
}
