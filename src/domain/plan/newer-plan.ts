import { isRecord } from '../same';
import { PLAN_VERSION } from './plan';

export function isNewerPlan(value: unknown): boolean {
  return isRecord(value) && typeof value.version === 'number' && value.version > PLAN_VERSION;
}
