import { NOTHING } from './offer';
import type { Offer } from './offer';
import type { OfferList } from './fractional-bound';

/** Something to take in place of a list's best buy. Its effort and saving are the differences. */
export interface Alternative<T> extends Offer {
  /** Absent for taking nothing. */
  offer: T | undefined;
  /** The effort it takes beyond what its saving is worth at the going rate. Never negative. */
  waste: number;
}

/** The alternatives that waste no more than the allowance, the least waste first. */
export function alternativesIn<T extends Offer>(
  { offers, bestBuy }: OfferList<T>,
  rate: number,
  allowance: number,
): Alternative<T>[] {
  const best = bestBuy ?? NOTHING;
  return [undefined, ...offers]
    .map((offer) => {
      const effort = (offer ?? NOTHING).effort - best.effort;
      const saving = (offer ?? NOTHING).saving - best.saving;
      return { effort, saving, offer, waste: effort - saving / rate };
    })
    .filter(({ waste, effort, saving }) => waste <= allowance && (effort < 0 || saving > 0))
    .sort((a, b) => a.waste - b.waste);
}
