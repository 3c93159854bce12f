import type { ScenarioForecast } from '../../domain/forecast/forecast';
import type { MonthsInView } from '../../domain/forecast/months-in-view';
import type { CheckIn, Goal } from '../../domain/plan/plan';
import type { DateFormat } from '../../text/date-format';
import type { MoneyFormat } from '../../text/money-format';

export interface ChartData {
  goal: Goal;
  months: MonthsInView;
  forecasts: ScenarioForecast[];
  checkIns: CheckIn[];
  money: MoneyFormat;
  date: DateFormat;
}
