import { LIFELIKE_PLANS } from '../domain/advice/lifelike-plans';
import { answer, answered, cardsInWords } from '../support/answered-advice';
import { firstVisit, withGoal } from '../support/plans';

describe('The advice view model', () => {
  it('shows each step with its saving, and adds a suggestion as the last scenario', () => {
    const advice = answered();
    const [card] = advice.cards();
    // 94.36 for lattes less 9.13 for home-brewed
    expect(card.words().steps).toEqual([
      jasmine.objectContaining({
        sentence: 'Swap Latte for Home-brewed every time.',
        saves: 'Saves $85.23 a month.',
      }),
    ]);
    card.add();
    expect(advice.state().scenarios[1].changes).toEqual({
      h1: [jasmine.objectContaining({ item: 'home-brewed', days: 7 })],
    });
    expect([advice.isStale(), advice.shown().map(({ name }) => name)]).toEqual([
      false,
      ['No Latte'],
    ]);
  });

  it('numbers a suggestion whose name one of the person’s ways has already', () => {
    const plan = firstVisit();
    const advice = answered({ ...plan, scenarios: [{ ...plan.scenarios[0], name: 'No Latte' }] });
    expect(advice.shown().map(({ name }) => name)).toEqual(['Home-brewed', 'No Latte 2']);
  });

  it('follows a suggestion in one edit, without a second copy of one that was tried', () => {
    const advice = answered();
    const edits = [];
    advice.edits.subscribe(({ changes }) => edits.push(Object.keys(changes)));
    advice.cards()[1].follow();
    advice.cards()[0].add();
    advice.cards()[0].follow();
    expect(edits[0]).toEqual(jasmine.arrayContaining(['scenarios', 'following']));
    const { scenarios, following } = advice.state();
    expect([scenarios.length, following]).toEqual([3, scenarios[2].id]);
  });

  it('drops the example’s scenario on following another, once it changes nothing', () => {
    const plan = firstVisit();
    const advice = answered({ ...plan, scenarios: [{ ...plan.scenarios[0], changes: {} }] });
    advice.cards()[0].follow();
    expect(advice.state().scenarios.map(({ name }) => name)).toEqual(['Home-brewed']);
  });

  it('goes stale with the amount but not the name, and then adds nothing', () => {
    const advice = answered();
    advice.receive(withGoal(firstVisit(), { name: 'Piano' }));
    expect(advice.isStale()).toBeFalse();
    advice.receive(withGoal(firstVisit(), { amount: 40000 }));
    advice.cards()[0].add();
    advice.cards()[0].follow();
    expect([advice.isStale(), advice.state()]).toEqual([
      true,
      withGoal(firstVisit(), { amount: 40000 }),
    ]);
  });

  it('leaves a habit alone after “Not this one”', () => {
    const advice = answered(LIFELIKE_PLANS.twoGoals);
    advice.leaveAlone(advice.cards()[0].words().steps[0]);
    expect(JSON.stringify(cardsInWords(answer(advice)))).not.toMatch(/lunch/i);
    expect(advice.state().habits.filter(({ attachment }) => attachment === 'keep').length).toBe(1);
  });

  it('keeps its cards as they are during a drag', () => {
    const advice = answered();
    const names = () => advice.shown().map(({ name }) => name);
    expect(names()).toEqual(['Home-brewed', 'No Latte']);
    advice.isPaused(true);
    advice.receive({
      ...firstVisit(),
      scenarios: [{ ...firstVisit().scenarios[0], changes: { h1: [] } }],
    });
    expect(names()).toEqual(['Home-brewed', 'No Latte']);
    advice.isPaused(false);
    expect(names()).toEqual(['Home-brewed']);
  });

  it('names a way of many changes by its idea', () => {
    expect(Object.keys(cardsInWords(answered(LIFELIKE_PLANS.traveller)))).toEqual(['Least change']);
  });

  it('is honest when every habit is kept', () => {
    const plan = { ...firstVisit(), scenarios: [] };
    plan.habits[0].attachment = 'keep';
    const advice = answered(plan);
    expect([advice.shown(), advice.note()]).toEqual([[], jasmine.stringContaining('left alone')]);
  });
});
