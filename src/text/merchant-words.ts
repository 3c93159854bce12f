import say from '#messages/statement';
import type { MoneyFormat } from '../format/money-format';
import type { Merchant } from '../statements/habits/merchant';

/** "about 4 days a week at $4.86" for a habit, and "monthly, $15.49" for a regular payment. */
export function rhythmInWords(merchant: Merchant, money: MoneyFormat): string {
  const { perDay, days, per, every } = merchant.frequency;
  const price = money.exact(merchant.habitPrice);
  if (every && days > 1) return say.aboutDaysIn({ days, every, price });
  if (every) return (merchant.isRegular ? say.billedEvery : say.aboutEvery)({ every, per, price });
  if (merchant.isRegular && per !== 'week') return say.billed({ per, price });
  if (days === 7 && per === 'week') return say.aboutDaily({ perDay, price });
  return (perDay > 1 ? say.aboutTimesOnDaysPer : say.aboutDaysPer)({ days, per, perDay, price });
}
