import { JOBS } from '../../src/background/jobs';
import { AdviceViewModel } from '../../src/view-models/advice/advice-view-model';
import { alone, today } from './panels';

/** Does what the worker does on the page. */
export function answer(advice) {
  const plan = advice.state();
  advice.answer({ ...JOBS.advice({ plan, today: today() }), plan });
  return advice;
}

export const answered = (plan?) => answer(alone(AdviceViewModel, plan)[0]);

/** Each suggestion's title and steps, as they are read. */
export const cardsInWords = (advice) =>
  Object.fromEntries(
    advice
      .cards()
      .map(({ words }) => [words().title, words().steps.map(({ sentence }) => sentence)]),
  );
