import type { ScenarioForecast } from '../../domain/forecast/forecast';
import type { Plan } from '../../domain/plan/plan';
import type { Wording } from '../../text/verdict';
import type { FieldMaker } from '../common/panel-model';

/** What each of Today's questions needs of the panel. */
export interface LivedPlan extends FieldMaker {
  plan(): Plan;
  forecast(): ScenarioForecast;
  wording(): Wording;
  edit(changes: Partial<Plan>, undoMessage?: string): void;
}
