import { dateFormat } from './date-format';
import type { DateFormat } from './date-format';
import { moneyFormat } from './money-format';
import type { MoneyFormat } from './money-format';

/** The formats of one locale. Panels share them, because Intl formatters are slow to make. */
export class Formats {
  readonly date: DateFormat;
  private lastMoney?: MoneyFormat;

  constructor(readonly locale: string) {
    this.date = dateFormat(locale);
  }

  money(currency: string): MoneyFormat {
    if (this.lastMoney?.currency !== currency) this.lastMoney = moneyFormat(this.locale, currency);
    return this.lastMoney;
  }
}
