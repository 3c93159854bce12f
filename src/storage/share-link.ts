import say from '#messages/files';
import { MOST } from '../domain/plan/limits';
import type { Plan } from '../domain/plan/plan';
import type { Reading } from '../read/read-amount';
import { readPlan } from './plan-file';
import type { PlanReading } from './plan-file';
import { PLAN_FRAGMENT } from './plan-fragment';

/** Mail and chat programs cut longer links. */
const LONGEST_LINK = 8000;

/** Whether a host name means "this computer" to whoever follows the link. */
export function isThisDeviceOnly(hostname: string): boolean {
  return /^((.+\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/.test(hostname);
}

/** Stops just past the size limit, so that a small link cannot unpack to gigabytes. */
async function through(
  stream: CompressionStream | DecompressionStream,
  source: BlobPart,
): Promise<Uint8Array> {
  const reader = new Blob([source]).stream().pipeThrough(stream).getReader();
  const chunks: BlobPart[] = [];
  for (let size = 0; size <= MOST.planBytes;) {
    const { value } = await reader.read();
    if (!value) break;
    chunks.push(value);
    size += value.length;
  }
  await reader.cancel();
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

export async function shareLink(plan: Plan, pageAddress: string): Promise<Reading<string>> {
  if (!/^https?:/.test(pageAddress)) {
    return { problem: say.noLinkFromDisk() };
  }
  const packed = await through(new CompressionStream('deflate'), JSON.stringify(plan));
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(''));
  const urlSafe = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  const link = pageAddress.split('#')[0] + PLAN_FRAGMENT + urlSafe;
  return link.length > LONGEST_LINK ? { problem: say.tooLongForLink() } : { value: link };
}

export async function readPlanFragment(fragment: string): Promise<PlanReading> {
  try {
    // Messages and trackers stick things to a link's end: a full stop, a bracket, "?utm_source=".
    const [urlSafe = ''] = fragment.slice(PLAN_FRAGMENT.length).split(/[^\w-]/);
    const binary = atob(urlSafe.replaceAll('-', '+').replaceAll('_', '/'));
    const packed = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    return readPlan(await through(new DecompressionStream('deflate'), packed));
  } catch {
    return { problem: say.damagedLink() };
  }
}
