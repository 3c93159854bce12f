import type { Attachment } from '../plan/plan';

// These weights are a judgement, not a finding. They must stay whole numbers above 0.

export const MOVE_WEIGHTS = { sizeStep: 1, dropShots: 1, swap: 3, skip: 5 };

export const ATTACHMENT_WEIGHTS: Record<Exclude<Attachment, 'keep'>, number> = {
  easy: 1,
  normal: 2,
  love: 4,
};

/** The effort of changing a whole habit, for each unit of weight. */
export const EFFORT_PER_WEIGHT = 100;
