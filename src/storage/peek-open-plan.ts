import type { Plan } from '../domain/plan/plan';
import { inPosition } from '../domain/plan/saved-plan';
import type { SavedPlan } from '../domain/plan/saved-plan';
import {
  JSTORAGE,
  checkedPlan,
  checksum,
  isContents,
  isFromNewerVersion,
  lastOpenIn,
  planEntries,
  withRecentWrites,
} from './layout';
import { isPlanFragment } from './plan-fragment';

/**
 * The plan that the app is about to open, found without the libraries and without writing.
 * Checking a plan needs too much code, so it is trusted only if the app has checked this very text.
 * Undefined means that only the app can tell.
 */
export function peekOpenPlan(): Plan | 'first-visit' | undefined {
  if (isPlanFragment(location.hash)) return undefined;
  try {
    const stored: unknown = JSON.parse(localStorage.getItem(JSTORAGE) || '{}');
    if (!isContents(stored)) return undefined;
    const contents = withRecentWrites(stored);
    if (isFromNewerVersion(contents)) return undefined;
    const plans = planEntries(contents)
      .map(([id, record]) => ({ ...(record as SavedPlan), id }))
      .filter(({ plan }) => plan !== null);
    const open = plans.find(({ id }) => id === lastOpenIn(contents)) ?? inPosition(plans)[0];
    if (!open) return 'first-visit';
    return checksum(open.plan) === checkedPlan.read() ? open.plan : undefined;
  } catch {
    return undefined;
  }
}
