import ko from 'knockout';
import { planProblem } from '../../src/domain/check-plan';
import { progressOf } from '../../src/domain/forecast/progress';
import { linkPanel, relay } from '../../src/mediators/link';
import { runsOf, withoutEmphasis } from '../../src/text/emphasis';
import { PlansViewModel } from '../../src/view-models/plans/plans-view-model';
import { TodayViewModel } from '../../src/view-models/today/today-view-model';
import { alone } from './panels';

export const read = ({ text, figures }) =>
  runsOf(text)
    .map((run, index) => (index % 2 ? figures[run].text : run))
    .join('');

/** Today on a given day, linked to the plans as it is on the page. */
export function living(plan, firstDay) {
  const day = ko.observable(firstDay);
  const [today] = alone(TodayViewModel, plan, day);
  const plans = new PlansViewModel([{ id: 'p', position: 1, plan }], 'p', day);
  const remarks = [];
  linkPanel(today, plans);
  plans.remarks.subscribe((remark) => remarks.push(remark));
  relay(plans.openPlan, (edited) => expect(planProblem(edited)).toBeUndefined());
  return {
    today,
    plans,
    day,
    plan: plans.openPlan,
    edit: (changes) => plans.apply({ changes }),
    undo: () => remarks.at(-1).undo(),
    aheadBy: () => progressOf(plans.openPlan()).aheadBy,
    answer: () => withoutEmphasis(today.verdict().answer),
    balance: () => withoutEmphasis(today.top().balance),
    due: () => today.dues()[0],
    labels: () => today.next.options().map(({ label }) => label),
    type(balance) {
      today.balance.field.type(balance);
      return today.balance.checkIn();
    },
  };
}
