import { advise } from '../domain/advice/advise';
import { otherWays } from '../domain/advice/other-ways';
import type { FullAdvice } from '../domain/advice/other-ways';
import type { IsoDate } from '../domain/calendar';
import type { Plan } from '../domain/plan/plan';
import { HEAD_BYTES, mostBytes } from '../statements/formats/read-format';
import type { Remembered } from '../statements/habits/merchant';
import { readStatements } from '../statements/read-statements';
import type { Answers, Choices, Report } from '../statements/report';
import { calendarFile } from '../exports/calendar-file';
import { forecastCsv } from '../exports/forecast-csv';
import { moneyFormat } from '../format/money-format';

export type OnProgress = (share: number) => void;

interface StatementsInput {
  files: { file: File; choices: Choices }[];
  locale: string;
  currency: string;
  remembered?: Remembered;
  answers?: Answers;
}

/** One byte past the limit is enough to refuse a file. */
async function bytesOf(file: File): Promise<Uint8Array> {
  const upTo = async (end: number): Promise<Uint8Array> =>
    new Uint8Array(await file.slice(0, end).arrayBuffer());
  return upTo(mostBytes(await upTo(HEAD_BYTES)) + 1);
}

/** Work that is too slow for the page's own thread, or whose code the first screen can do without. */
export const JOBS = {
  advice({ plan, today }: { plan: Plan; today: IsoDate }): FullAdvice {
    const advice = advise(plan);
    return { advice, ...otherWays(plan, advice, today) };
  },

  csv: ({ plan, locale }: { plan: Plan; locale: string }): string =>
    forecastCsv(plan, moneyFormat(locale, plan.currency)),

  calendar: calendarFile,

  async statements(
    { files, locale, currency, remembered, answers }: StatementsInput,
    onProgress: OnProgress,
  ): Promise<Report> {
    const read = files.map(async ({ file, choices }) => ({
      name: file.name,
      bytes: await bytesOf(file),
      choices,
      answers,
    }));
    return readStatements(
      await Promise.all(read),
      moneyFormat(locale, currency),
      onProgress,
      remembered,
    );
  },
};
