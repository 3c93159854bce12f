import type { ScenarioForecast } from '../../domain/forecast/forecast';
import type { MonthsInView } from '../../domain/forecast/months-in-view';
import type { DatedStep } from '../../domain/forecast/steps';
import type { CheckIn } from '../../domain/plan/plan';
import type { DateFormat } from '../../format/date-format';
import type { MoneyFormat } from '../../format/money-format';

export interface ChartData {
  months: MonthsInView;
  forecasts: ScenarioForecast[];
  /** The one whose steps are labelled. */
  headline: ScenarioForecast;
  steps: DatedStep[];
  /** Whether the balances rise smoothly, with no paydays or dated amounts. */
  isSmooth: boolean;
  checkIns: CheckIn[];
  money: MoneyFormat;
  date: DateFormat;
}
