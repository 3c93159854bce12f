import say from '#messages/plans';
import { spoken } from '../text/language';
import type { JOBS, OnProgress } from './jobs';

type Jobs = typeof JOBS;
export type JobName = keyof Jobs;

interface Listeners<Result> {
  onResult(result: Result): void;
  onFailure(reason: string): void;
  onProgress?: OnProgress;
}

let workerUrl: string | undefined;
/** Kept between jobs, because starting one takes longer than most advice does. */
let idleWorker: Worker | undefined;

/** The spoken language's messages, which go ahead of a worker's code. */
function messageScripts(): string[] {
  const scripts = document.querySelectorAll(`script[lang="${spoken().language}"]`);
  return [...scripts].map(({ textContent }) => `${textContent}\n`);
}

function takeWorker(): Worker {
  workerUrl ??= URL.createObjectURL(
    new Blob([...messageScripts(), document.getElementById('worker-source')?.textContent ?? ''], {
      type: 'text/javascript',
    }),
  );
  const worker = idleWorker ?? new Worker(workerUrl);
  idleWorker = undefined;
  return worker;
}

/** Runs a job in a worker, and returns the means to cancel it, which ends that worker. */
export function runJob<Name extends JobName>(
  name: Name,
  input: Parameters<Jobs[Name]>[0],
  { onResult, onFailure, onProgress }: Listeners<Awaited<ReturnType<Jobs[Name]>>>,
  handedOver: Transferable[] = [],
): () => void {
  let worker: Worker | undefined;
  const release = (isReusable: boolean): void => {
    if (!worker) return;
    worker.onmessage = worker.onerror = null;
    if (isReusable && !idleWorker) idleWorker = worker;
    else worker.terminate();
    worker = undefined;
  };
  const start = (): void => {
    worker = takeWorker();
    worker.onmessage = ({ data }) => {
      if ('progress' in data) return onProgress?.(data.progress);
      // Ending the worker frees a statement's memory at once.
      release(name !== 'statements');
      if ('failure' in data) onFailure(data.failure);
      else onResult(data.result);
    };
    worker.onerror = ({ message }) => {
      release(false);
      onFailure(message || say.workerBlocked());
    };
    worker.postMessage({ name, input, ...spoken() }, handedOver);
  };
  // The worker's source is the last part of the page to arrive.
  if (document.readyState === 'loading') addEventListener('DOMContentLoaded', start);
  else start();
  return () => {
    removeEventListener('DOMContentLoaded', start);
    release(false);
  };
}
