import type { Advice } from '../domain/advice/advice';
import type { Plan } from '../domain/plan/plan';
import { stepSentence } from './advice-sentences';

export interface WordedAdvice {
  advice: Advice;
  /** By suggestion, then by step. */
  sentences: string[][];
}

export function inWords(advice: Advice, plan: Pick<Plan, 'prices' | 'habits'>): WordedAdvice {
  const suggestions = advice.kind === 'suggestions' ? advice.suggestions : [];
  return {
    advice,
    sentences: suggestions.map(({ steps }) => steps.map((step) => stepSentence(step, plan))),
  };
}
