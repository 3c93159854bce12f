import { note, shown, text } from '../bindings/basic';
import { bind, viewWithId } from '../bindings/bind';
import { choice } from '../bindings/choice';
import { field } from '../bindings/field';
import { figure } from '../bindings/figure';
import type { GoalViewModel } from '../view-models/goal/goal-view-model';
import type { PlansViewModel } from '../view-models/plans/plans-view-model';
import { linkPanel } from './link';

export function mediateGoal(goal: GoalViewModel, plans: PlansViewModel): void {
  linkPanel(goal, plans);
  bind(viewWithId('savings-goal-view'), {
    example: shown(goal.isExample),
    'goal-name': field(goal.name),
    'goal-amount': field(goal.amount),
    'goal-months': field(goal.months),
    deadline: figure(goal.deadline),
    'target-per-month': figure(goal.target),
    optionsSummary: text(goal.optionsSummary),
    start: field(goal.start),
    deadlineDate: field(goal.deadlineDate),
    deadlineNote: note(goal.deadlineNote),
    alreadySaved: field(goal.alreadySaved),
    otherDeposit: field(goal.otherDeposit),
    apy: field(goal.apy),
    inflation: field(goal.inflation),
    monthLength: choice(goal.monthLength),
  });
}
