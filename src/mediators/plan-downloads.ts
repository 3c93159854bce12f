import { runJob } from '../background/run-job';
import { download } from '../bindings/download';
import type { Plan } from '../domain/plan/plan';
import { planFileText } from '../storage/plan-file';

function fileName({ goal }: Plan, extension: string): string {
  const words = goal.name.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['plan'];
  return `${words.join('-')}.${extension}`;
}

export function downloadPlan(plan: Plan): void {
  download(fileName(plan, 'json'), 'application/json', planFileText(plan));
}

export function downloadCsv(plan: Plan, locale: string, onFailure: (reason: string) => void): void {
  const onResult = (csv: string): void => download(fileName(plan, 'csv'), 'text/csv', csv);
  runJob('csv', { plan, locale }, { onResult, onFailure });
}
