import type { ScenarioForecast } from '../../domain/forecast/forecast';
import type { Money, Plan } from '../../domain/plan/plan';
import type { Wording } from '../../text/verdict';
import type { FieldMaker } from '../common/panel-model';

/** What each of Today's questions needs of the panel. */
export interface LivedPlan extends FieldMaker {
  plan(): Plan;
  forecast(): ScenarioForecast;
  /** Undefined until there is a balance to judge by. */
  aheadBy(): Money | undefined;
  wording(): Wording;
  edit(changes: Partial<Plan>, undoMessage?: string): void;
}
