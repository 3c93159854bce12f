import type { Advice } from '../../domain/advice/advice';
import type { Habit } from '../../domain/plan/plan';
import { HORIZON_MONTHS } from '../../domain/forecast/timeline';
import type { DateFormat } from '../../text/date-format';
import type { MoneyFormat } from '../../text/money-format';

type Impossible = Extract<Advice, { kind: 'impossible' }>;

export function adviceSummary(
  advice: Advice,
  habits: Habit[],
  { exact }: MoneyFormat,
  date: DateFormat,
): string {
  if (advice.kind === 'suggestions') {
    return advice.suggestions.length > 1
      ? 'Each of these meets your deadline, counting from the plan’s start and your current habits.'
      : 'This meets your deadline, counting from the plan’s start and your current habits.';
  }
  if (advice.kind === 'not-needed') {
    return advice.status === 'reached'
      ? 'No change is needed: you already have enough.'
      : `No change is needed: with your habits as they are, you get there on ${date(advice.goalDate)}.`;
  }
  const hasKept = habits.some(({ attachment }) => attachment === 'keep');
  const reason = advice.mostSavingsPerMonth
    ? `giving up ${hasKept ? 'all but those you keep' : 'all of them'} saves ${exact(advice.mostSavingsPerMonth)} a month`
    : hasKept
      ? 'every habit that costs anything is marked Keep'
      : 'there is no spending here to cut';
  return `Changing habits is not enough to meet this deadline: ${reason}.`;
}

export function waysOut(advice: Impossible, { exact }: MoneyFormat, date: DateFormat): string[] {
  const { earliestDate, mostSavingsPerMonth, extraDepositPerMonth, extraDepositWithoutChange } =
    advice;
  const withoutChange = mostSavingsPerMonth
    ? `, or ${exact(extraDepositWithoutChange)} with your habits as they are`
    : '';
  return [
    earliestDate
      ? `Take longer. The earliest possible date is ${date(earliestDate)}.`
      : `A later deadline alone does not help: you would not get there in ${HORIZON_MONTHS / 12} years.`,
    `Put in more. Another ${exact(extraDepositPerMonth)} a month${mostSavingsPerMonth ? ' on top of that' : ''} meets the deadline${withoutChange}.`,
  ];
}
