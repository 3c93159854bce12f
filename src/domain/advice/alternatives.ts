import { NOTHING, portionOf } from './offer';
import type { Offer, Outcome, Portion } from './offer';
import type { Menu } from './relaxation';

/** Something to take in place of a menu's best buy. Its effort and saving are the differences. */
export interface Alternative<T> extends Outcome {
  /** Absent for taking nothing. */
  portion: Portion<T> | undefined;
  /** The effort it takes beyond what its saving is worth at the going rate. Never negative. */
  waste: number;
}

/** The alternatives that waste no more than the allowance, the least waste first. */
export function alternativesIn<T extends Offer>(
  { offers, bestBuy }: Menu<T>,
  rate: number,
  allowance: number,
): Alternative<T>[] {
  const best = bestBuy ?? NOTHING;
  const alternativeOf = (portion?: Portion<T>): Alternative<T> => {
    const effort = (portion ?? NOTHING).effort - best.effort;
    const saving = (portion ?? NOTHING).saving - best.saving;
    return { effort, saving, portion, waste: effort - saving / rate };
  };

  const alternatives = [alternativeOf()];
  for (const offer of offers) {
    // Waste is a straight line over the parts, plus less than 1 from rounding the effort up.
    // So walk from its low end, and stop once rounding cannot explain the excess.
    const direction = offer.effort > offer.saving / rate ? 1 : -1;
    const first = direction > 0 ? 1 : offer.parts;
    for (let parts = first; parts >= 1 && parts <= offer.parts; parts += direction) {
      if (!offer.allows(parts)) continue;
      const alternative = alternativeOf(portionOf(offer, parts));
      if (alternative.waste > allowance + 1) break;
      alternatives.push(alternative);
    }
  }
  return alternatives
    .filter(({ waste, effort, saving }) => waste <= allowance && (effort < 0 || saving > 0))
    .sort((a, b) => a.waste - b.waste);
}
