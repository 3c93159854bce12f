import { JOBS } from '../../src/background/jobs';
import { AdviceViewModel } from '../../src/view-models/advice/advice-view-model';
import { alone } from './panels';

/** Does what the worker does on the page. */
export function answer(advice) {
  const plan = advice.state();
  advice.answer({ advice: JOBS.advice(plan), plan });
  return advice;
}

export const answered = (plan?) => answer(alone(AdviceViewModel, plan)[0]);

/** Each suggestion's name and steps, as they are read. */
export const cardsInWords = (advice) =>
  Object.fromEntries(
    advice
      .cards()
      .map(({ words }) => [words().name, words().steps.map(({ sentence }) => sentence)]),
  );
