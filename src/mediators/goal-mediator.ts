import ko from 'knockout';
import { bind, viewWithId } from '../bindings/bind';
import { radios } from '../bindings/choice';
import { note } from '../bindings/templates';
import type { GoalViewModel } from '../view-models/goal/goal-view-model';
import type { PlansViewModel } from '../view-models/plans/plans-view-model';
import { linkPanel } from './link';

export function mediateGoal(goal: GoalViewModel, plans: PlansViewModel): void {
  linkPanel(goal, plans);
  const style = (): object => ({ '--currency': JSON.stringify(goal.money().symbol) });
  ko.applyBindingAccessorsToNode(document.body, { style }, null);
  bind(viewWithId('savings-goal-view'), {
    example: { visible: goal.isExample },
    'goal-name': { field: goal.name },
    'goal-amount': { field: goal.amount },
    'goal-months': { field: goal.months },
    deadline: { figure: goal.deadline },
    'target-per-month': { figure: goal.target },
    optionsSummary: { text: goal.optionsSummary },
    start: { field: goal.start },
    deadlineDate: { field: goal.deadlineDate },
    deadlineNote: note(goal.deadlineNote),
    alreadySaved: { field: goal.alreadySaved },
    otherDeposit: { field: goal.otherDeposit },
    apy: { field: goal.apy },
    inflation: { field: goal.inflation },
    monthLength: radios(goal.monthLength),
  });
}
