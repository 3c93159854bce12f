import { allEntries, plainWords } from '../../domain/plan/name-tables';

const SERVICE = allEntries(({ monthlyServices }) => monthlyServices).join('|');
const TIER = allEntries(({ tiers }) => tiers).join('|');
const MONTHLY = new RegExp(`^(?:(?:${TIER}) )*(?:${SERVICE})(?: (?:${TIER}))*$`);

/** Whether a name is a well-known monthly service and no more: "Disney+", but not "Disney tickets". */
export function isMonthlyService(name: string): boolean {
  return MONTHLY.test(plainWords(name));
}
