import say from '#messages/lines';
import type { Kind } from '../domain/plan/plan';

export function kindNames(): Record<Kind, string> {
  return {
    treat: say.treat(),
    meal: say.meal(),
    subscription: say.subscription(),
    service: say.service(),
    essential: say.essential(),
  };
}
