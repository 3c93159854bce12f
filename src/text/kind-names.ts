import type { Kind } from '../domain/plan/plan';

export const KIND_NAMES: Record<Kind, string> = {
  treat: 'Treat',
  meal: 'Meal',
  subscription: 'Subscription',
  service: 'Service',
  essential: 'Essential',
};
