import say from '#messages/sharing';
import { transferParts } from '../../domain/living/transfer-parts';
import type { Plan, Scenario } from '../../domain/plan/plan';
import { emphasised } from '../../text/emphasis';
import type { Wording } from '../../text/verdict';
import type { Sentence } from '../common/figure';
import { changesToKeep } from './standing';
import type { ChangeToKeep } from './standing';

export interface PersonsPart {
  name: string;
  transfer: Sentence;
  changes: ChangeToKeep[];
}

/** Each person's part of the transfer, and their own changes. Empty for someone who saves alone. */
export function partsInWords(plan: Plan, scenario: Scenario, wording: Wording): PersonsPart[] {
  const each = plan.paydays ? say.partEachPayday : say.partEachMonth;
  return transferParts(plan).map(({ owner, habits, amount }) => ({
    name: owner || say.shared(),
    transfer: {
      text: each({ amount: emphasised('transfer-part') }),
      figures: { 'transfer-part': { text: wording.money.exact(amount) } },
    },
    // The part says what the steady changes save, and their own figures could be a cent off it.
    changes: changesToKeep({ ...plan, habits }, scenario, wording).map((change) =>
      change.isDated ? change : { ...change, saves: '' },
    ),
  }));
}
