import say from '#messages/files';
import type { PlanFault } from '../domain/plan/check/fault';
import { planFault } from '../domain/plan/check/plan-fault';

type Faults = { [Code in PlanFault['code']]: PlanFault & { code: Code } };

/** Each code has a message of its name, and this type makes `tsc` compare their values. */
const messages: { [Code in keyof Faults]: (fault: Faults[Code]) => string } = say;

function inWords<Code extends keyof Faults>(code: Code, fault: Faults[Code]): string {
  return messages[code](fault);
}

/** Why a value is not a plan, as a clause to stand after a colon. Undefined for a good plan. */
export function planProblemInWords(value: unknown): string | undefined {
  const fault = planFault(value);
  return fault && inWords(fault.code, fault);
}
