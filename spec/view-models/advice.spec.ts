import { JOBS } from '../../src/background/jobs';
import { AdviceViewModel } from '../../src/view-models/advice/advice-view-model';
import { alone } from '../support/panels';
import { firstVisit, withGoal } from '../support/plans';

function answered(plan) {
  const [advice] = alone(AdviceViewModel, plan);
  advice.answer({ ...JOBS.advice(advice.question()), question: advice.question() });
  return advice;
}

describe('The advice view model', () => {
  it('shows each step with its saving, and adds a suggestion as the last scenario', () => {
    const advice = answered();
    const [card] = advice.cards();
    // 94.36 for lattes less 9.13 for home-brewed
    expect(card.steps).toEqual([
      { sentence: 'Swap Latte for Home-brewed every time.', saves: 'Saves $85.23 a month.' },
    ]);
    card.add();
    expect(advice.state().scenarios[1].changes).toEqual({
      h1: [jasmine.objectContaining({ item: 'home-brewed', days: 7 })],
    });
    expect(advice.isStale()).toBeFalse();
  });

  it('goes stale with the amount but not the name, and then adds nothing', () => {
    const advice = answered();
    advice.receive(withGoal(firstVisit(), { name: 'Piano' }));
    expect(advice.isStale()).toBeFalse();
    advice.receive(withGoal(firstVisit(), { amount: 40000 }));
    advice.cards()[0].add();
    expect([advice.isStale(), advice.state().scenarios.length]).toEqual([true, 1]);
  });

  it('is honest when every habit is kept', () => {
    const plan = firstVisit();
    plan.habits[0].attachment = 'keep';
    const advice = answered(plan);
    expect(advice.cards()).toEqual([]);
    expect(advice.summary()).toContain('marked Keep');
    expect(advice.waysOut()[1]).toBe('Put in more. Another $83.34 a month meets the deadline.');
  });
});
