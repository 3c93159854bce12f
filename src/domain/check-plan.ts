import { inEnglish } from '../text/language';
import { planProblemInWords } from '../text/plan-problem';

/**
 * For programs: the first reason why a value is not a plan, in English and naming the field.
 * Undefined for a good plan.
 */
export function planProblem(value: unknown): string | undefined {
  return inEnglish(() => planProblemInWords(value));
}
