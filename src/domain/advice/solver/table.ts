import type { Alternative } from './alternatives';
import type { Offer } from './offer';

const UNREACHED = -1;

/** The most that can be saved for each total effort, from `lowestEffort` up. */
export interface Table {
  lowestEffort: number;
  savings: Float64Array;
  /** Which of the latest alternatives each total took, counted from 1; 0 for none. */
  picks: Uint16Array;
}

export function tableOf({ effort, saving }: Offer): Table {
  return { lowestEffort: effort, savings: Float64Array.of(saving), picks: new Uint16Array(1) };
}

/** Most of the search's time goes here. As a small function of its own, it is compiled early. */
function tryAlternatives(
  { savings, picks }: Table,
  alternatives: Alternative<unknown>[],
  fromSlot: number,
  fromSaving: number,
  spareWaste: number,
): void {
  for (let index = 0; index < alternatives.length; index++) {
    const { effort, saving, waste } = alternatives[index] as Alternative<unknown>;
    if (waste > spareWaste) return;
    const slot = fromSlot + effort;
    if (fromSaving + saving <= (savings[slot] as number)) continue;
    savings[slot] = fromSaving + saving;
    picks[slot] = index + 1;
  }
}

/** Lets each total take one of the alternatives. On a tie it takes none, to keep advice short. */
export function withAlternatives(
  { lowestEffort, savings }: Table,
  alternatives: Alternative<unknown>[],
  spareWasteAt: (effort: number, saving: number) => number,
): Table {
  const efforts = alternatives.map(({ effort }) => effort);
  const below = -Math.min(0, ...efforts);
  const slots = below + savings.length + Math.max(0, ...efforts);
  const next = {
    lowestEffort: lowestEffort - below,
    savings: new Float64Array(slots).fill(UNREACHED),
    picks: new Uint16Array(slots),
  };
  next.savings.set(savings, below);

  let mostSoFar = UNREACHED;
  for (let slot = 0; slot < savings.length; slot++) {
    const saving = savings[slot] as number;
    // A total is skipped when one with less effort already saves as much.
    if (saving <= mostSoFar) continue;
    mostSoFar = saving;
    const spareWaste = spareWasteAt(lowestEffort + slot, saving);
    tryAlternatives(next, alternatives, below + slot, saving, spareWaste);
  }
  return next;
}

export function firstToSave(needed: number, { lowestEffort, savings }: Table): Offer {
  const slot = savings.findIndex((saving) => saving >= needed);
  return { effort: lowestEffort + slot, saving: savings[slot] as number };
}

export function pickAt<T>(effort: number, table: Table, alternatives: T[]): T | undefined {
  return alternatives[(table.picks[effort - table.lowestEffort] as number) - 1];
}
