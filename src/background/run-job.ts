import type { JOBS, OnProgress } from './jobs';

type Jobs = typeof JOBS;
export type JobName = keyof Jobs;

interface Listeners<Result> {
  onResult(result: Result): void;
  onFailure(reason: string): void;
  onProgress?: OnProgress;
}

let workerUrl: string | undefined;

/**
 * Runs a job in a worker of its own, and returns the means to cancel it. Ending the worker is the
 * only way to stop a long calculation, and it frees a statement's memory too.
 */
export function runJob<Name extends JobName>(
  name: Name,
  input: Parameters<Jobs[Name]>[0],
  { onResult, onFailure, onProgress }: Listeners<Awaited<ReturnType<Jobs[Name]>>>,
): () => void {
  const source = document.getElementById('worker-source')?.textContent ?? '';
  workerUrl ??= URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  const worker = new Worker(workerUrl);
  const stop = (): void => {
    worker.onmessage = worker.onerror = null;
    worker.terminate();
  };
  worker.onmessage = ({ data }) => {
    if ('progress' in data) return onProgress?.(data.progress);
    stop();
    if ('failure' in data) onFailure(data.failure);
    else onResult(data.result);
  };
  worker.onerror = ({ message }) => {
    stop();
    onFailure(message || 'the browser blocked background work');
  };
  worker.postMessage({ name, input });
  return stop;
}
