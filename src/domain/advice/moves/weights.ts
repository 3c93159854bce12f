import type { Attachment } from '../../plan/plan';

// These weights are a judgement, not a finding.

/** How hard each move is when it is made every time. */
export const MOVE_WEIGHTS = {
  sizeStep: 1,
  dropShots: 1,
  swap: 3,
  cancel: 3,
  lessOften: 4,
  giveUp: 6,
};

export const ATTACHMENT_WEIGHTS: Record<Exclude<Attachment, 'keep'>, number> = {
  easy: 1,
  normal: 2,
  love: 4,
};

const EFFORT_PER_WEIGHT = 100;

/** Each step is one more thing to remember, however small it is. */
const EFFORT_PER_STEP = 60;

export interface Burden {
  /** The move's weight times the attachment's. */
  weight: number;
  /** The share of the line's servings that change, above 0 and up to 1. */
  share: number;
}

/** Giving up the last day of something is harder than giving up the first. */
export function effortOf({ weight, share }: Burden): number {
  return EFFORT_PER_STEP + Math.round((EFFORT_PER_WEIGHT * weight * (share + share ** 2)) / 2);
}

/** By this measure two small steps are easier than one that is twice as large. */
export function spreadEffortOf({ weight, share }: Burden): number {
  return EFFORT_PER_STEP / 2 + Math.round(EFFORT_PER_WEIGHT * weight * share ** 2);
}

/** One more step outweighs any difference in how hard thirty steps are. */
export function stepCountEffortOf(burden: Burden): number {
  return 800 + Math.ceil(effortOf(burden) / EFFORT_PER_WEIGHT);
}
