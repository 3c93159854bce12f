import say from '#messages/today';
import { isOnTime } from '../../domain/forecast/arrival';
import { forecastFromNow } from '../../domain/forecast/forecast';
import type { ScenarioForecast } from '../../domain/forecast/forecast';
import { repricing } from '../../domain/living/repricing';
import { paidOutOfTurn, withdrawalsToBlame } from '../../domain/living/setback';
import type { Money, MoneyEvent, Plan, Prices } from '../../domain/plan/plan';
import { nearDate } from '../../text/today/today-balance';
import type { Wording } from '../../text/verdict';
import { nameOf } from '../../text/words';

function withdrawalsInWords(withdrawals: MoneyEvent[], wording: Wording): string {
  const [first, second] = withdrawals;
  if (!first) return '';
  const amount = wording.money.short(withdrawals.reduce((sum, { amount }) => sum - amount, 0));
  if (second) return say.withdrawals({ count: withdrawals.length, amount });
  const { name, date } = first;
  const when = date <= wording.today ? 'past' : 'future';
  const words = name.trim() ? say.namedWithdrawal : say.withdrawal;
  return words({ when, name, amount, date: nearDate(date, wording) });
}

/** Why the plan stands as it does. `aheadBy` is undefined until there is a balance to judge by. */
export function reasonsInWords(
  plan: Plan,
  forecast: ScenarioForecast,
  aheadBy: Money | undefined,
  wording: Wording,
): string {
  if (forecast.worstStatus === 'reached') return '';
  const amount = wording.money.short(Math.abs(aheadBy ?? 0));
  const standing = aheadBy ? (aheadBy > 0 ? say.ahead : say.behind)({ amount }) : '';
  if (isOnTime(forecast.worstStatus)) return standing;
  const withdrawals = withdrawalsToBlame(plan, forecast, aheadBy ?? 0, wording.today);
  const paid = paidOutOfTurn(plan, forecast);
  const cause =
    withdrawalsInWords(withdrawals, wording) || (paid ? say.paidFirst({ name: nameOf(paid) }) : '');
  if (aheadBy === undefined) return cause;
  return aheadBy < 0 ? `${cause} ${standing}`.trim() : cause || say.tooSlow();
}

export function repricingInWords(plan: Plan, old: Prices, { money }: Wording): string {
  const change = repricing(plan, old);
  if (!change) return '';
  const values = { was: money.short(change.was), is: money.short(change.is) };
  if (!change.cause) return say.repricedSeveral(values);
  const { item, isDearer } = change.cause;
  const isSaved = isDearer === change.is > change.was;
  const cause = `${isDearer ? 'dearer' : 'cheaper'}${isSaved ? 'Saved' : 'Bought'}`;
  return say.repriced({ ...values, cause, name: nameOf(item) });
}

/** Says why a plan that was on time is not, now that its money arrives in steps. */
export function paydaysInWay(plan: Plan, { scenario, worstStatus }: ScenarioForecast): string {
  if (!plan.paydays || isOnTime(worstStatus)) return '';
  const evenly = forecastFromNow({ ...plan, paydays: undefined }, scenario);
  return isOnTime(evenly.worstStatus) ? say.lateByPaydays() : '';
}
