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
let libraryWorkerUrl: string | undefined;
/** Kept between jobs, because starting one takes longer than most advice does. */
let idleWorker: Worker | undefined;

/** The spoken language's messages, which go ahead of a worker's code. */
function messageScripts(): string[] {
  const scripts = document.querySelectorAll(`script[lang="${spoken().language}"]`);
  return [...scripts].map(({ textContent }) => `${textContent}\n`);
}

function workerUrlWith(...libraries: Blob[]): string {
  const source = document.getElementById('worker-source')?.textContent ?? '';
  const parts = [...libraries, ...messageScripts(), source];
  return URL.createObjectURL(new Blob(parts, { type: 'text/javascript' }));
}

function takeWorker(library?: Blob): Worker {
  if (library) return new Worker((libraryWorkerUrl ??= workerUrlWith(library)));
  const worker = idleWorker ?? new Worker((workerUrl ??= workerUrlWith()));
  idleWorker = undefined;
  return worker;
}

/** Runs a job in a worker, and returns the means to cancel it, which ends that worker. */
export function runJob<Name extends JobName>(
  name: Name,
  input: Parameters<Jobs[Name]>[0],
  { onResult, onFailure, onProgress }: Listeners<Awaited<ReturnType<Jobs[Name]>>>,
  handedOver: Transferable[] = [],
  library?: Blob,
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
    worker = takeWorker(library);
    worker.onmessage = ({ data }) => {
      if ('progress' in data) return onProgress?.(data.progress);
      // pdf.js posts a greeting of its own as it loads.
      if ('action' in data) return;
      // Ending the worker frees a statement's memory at once.
      release(name !== 'statements' && name !== 'pdfStatements');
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
