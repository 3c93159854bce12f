import { advise } from '../domain/advice/advise';
import type { Advice } from '../domain/advice/advice';
import type { Plan } from '../domain/plan/plan';
import type { Remembered } from '../statements/habits/merchant';
import type { Answers, Report, StatementFile } from '../statements/report';
import { reportOn } from '../statements/report-on';
import { calendarFile } from '../exports/calendar-file';
import { forecastCsv } from '../exports/forecast-csv';
import { moneyFormat } from '../format/money-format';
import { withSpokenStandIns } from '../text/stand-in-names';

export type OnProgress = (share: number) => void;

interface StatementsInput {
  files: StatementFile[];
  locale: string;
  currency: string;
  remembered?: Remembered;
  answers?: Answers;
}

/** Work that is too slow for the page's own thread, or whose code the first screen can do without. */
export const JOBS = {
  advice: (plan: Plan): Advice => withSpokenStandIns(advise(plan)),

  csv: ({ plan, locale }: { plan: Plan; locale: string }): string =>
    forecastCsv(plan, moneyFormat(locale, plan.currency)),

  calendar: calendarFile,

  statements(
    { files, locale, currency, remembered, answers }: StatementsInput,
    onProgress: OnProgress,
  ): Report {
    const withAnswers = files.map((file) => ({ ...file, answers }));
    return reportOn(withAnswers, moneyFormat(locale, currency), onProgress, remembered);
  },
};
