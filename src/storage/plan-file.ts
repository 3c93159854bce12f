import say from '#messages/files';
import { MOST } from '../domain/plan/limits';
import { isNewerPlan } from '../domain/plan/newer-plan';
import type { Plan } from '../domain/plan/plan';
import { decode, decodeUnicode } from '../read/decode';
import type { Reading } from '../read/read-amount';
import { planProblemInWords } from '../text/plan-problem';

export function planFileText(plan: Plan): string {
  return `${JSON.stringify(plan, null, 2)}\n`;
}

/** A plan that is refused as newer will open once the app has been updated. */
export type PlanReading = Reading<Plan> & { isNewer?: boolean };

/** The line and column, as an editor gives them. The browser's own words are English, so they are left out. */
function placeOf({ message }: Error, text: string): string {
  const [, line, column] = /line (\d+) column (\d+)/.exec(message) ?? [];
  if (line) return `JSON ${line}:${column}`;
  const position = /position (\d+)/.exec(message)?.[1];
  const lines = text.slice(0, Number(position)).split('\n');
  return position ? `JSON ${lines.length}:${(lines.at(-1)?.length ?? 0) + 1}` : 'JSON';
}

/** A problem completes the sentence "It was not opened: ...". */
export function readPlan(bytes: Uint8Array): PlanReading {
  if (bytes.length > MOST.planBytes)
    return { problem: say.tooLarge({ megabytes: MOST.planBytes / 2 ** 20 }) };
  const text = decode(bytes).trim();
  // Guessing a code page would garble names in silence. A file that is no plan is told so below.
  if (/^\W{0,4}\{/.test(text) && decodeUnicode(bytes) === undefined) {
    return { problem: say.notUnicode() };
  }
  if (!text) return { problem: say.empty() };
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    return {
      problem: text.startsWith('{')
        ? say.damagedFile({ detail: placeOf(error as Error, text) })
        : say.notJson(),
    };
  }
  const problem = planProblemInWords(value);
  return problem
    ? { problem, ...(isNewerPlan(value) && { isNewer: true }) }
    : { value: value as Plan };
}

export async function readPlanFile(file: Blob): Promise<Reading<Plan>> {
  try {
    return readPlan(new Uint8Array(await file.slice(0, MOST.planBytes + 1).arrayBuffer()));
  } catch {
    return { problem: say.unreadable() };
  }
}
