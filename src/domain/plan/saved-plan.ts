import type { Plan } from './plan';

/** A plan with its place among the plans on this device. */
export interface SavedPlan {
  id: string;
  /** Plans are listed in this order. */
  position: number;
  plan: Plan;
}

export type SaveState = 'saved' | 'failing' | 'newer';

export function inPosition(plans: SavedPlan[]): SavedPlan[] {
  return [...plans].sort((a, b) => a.position - b.position);
}
