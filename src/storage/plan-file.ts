import { planProblem } from '../domain/check-plan';
import { MOST } from '../domain/plan/limits';
import type { Plan } from '../domain/plan/plan';
import { decode, decodeUnicode } from '../read/decode';
import type { Reading } from '../read/read-amount';

export function planFileText(plan: Plan): string {
  return `${JSON.stringify(plan, null, 2)}\n`;
}

/** A problem completes the sentence "It was not opened: ...". */
export function readPlan(bytes: Uint8Array): Reading<Plan> {
  if (bytes.length > MOST.planBytes)
    return { problem: 'it is larger than the 1 MB limit for a plan' };
  const text = decode(bytes).trim();
  // Guessing a code page would garble names in silence. A file that is no plan is told so below.
  if (/^\W{0,4}\{/.test(text) && decodeUnicode(bytes) === undefined) {
    return { problem: 'its text is not in UTF-8 or UTF-16. Save it again as UTF-8' };
  }
  if (!text) return { problem: 'it is empty' };
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    return {
      problem: text.startsWith('{')
        ? `it is cut short or damaged (${(error as Error).message})`
        : 'it is not a plan file, which is JSON saved from this page',
    };
  }
  const problem = planProblem(value);
  return problem ? { problem } : { value: value as Plan };
}

export async function readPlanFile(file: Blob): Promise<Reading<Plan>> {
  try {
    return readPlan(new Uint8Array(await file.slice(0, MOST.planBytes + 1).arrayBuffer()));
  } catch {
    return { problem: 'the browser could not read it' };
  }
}
