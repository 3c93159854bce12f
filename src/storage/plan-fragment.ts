export const PLAN_FRAGMENT = '#plan=';

export function isPlanFragment(fragment: string): boolean {
  return fragment.startsWith(PLAN_FRAGMENT);
}
