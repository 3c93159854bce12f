import { sum } from 'd3-array';
import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { MOST } from '../../../domain/plan/limits';
import { Refusal } from '../../common/refusal';
import type { XmlReader } from '../xml';

/** Packed data unfolds up to a thousandfold, so it is fed in small pieces. */
const PIECE_BYTES = 2 ** 13;
const megabytes = MOST.unpackedBytes / 2 ** 20;

export interface Archive {
  /** In lower case, without a leading slash. */
  names: string[];
  /** Streams each part for which there is a reader into that reader. */
  read(readerOf: (name: string) => XmlReader | undefined): void;
}

const plainName = (name: string): string =>
  name.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();

function refusingDamage(unpack: () => void): void {
  try {
    unpack();
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal({ code: 'damagedArchive', megabytes });
  }
}

/** Checks the sizes that an archive declares before anything is unpacked, and holds it to them. */
export function openArchive(bytes: Uint8Array): Archive {
  // The lowest bit of the first part's flags marks it as encrypted.
  if ((bytes[6] ?? 0) & 1) throw new Refusal({ code: 'isLockedWorkbook' });
  const sizes = new Map<string, number>();
  refusingDamage(() =>
    unzipSync(bytes, {
      filter({ name, originalSize }) {
        if (sizes.has(plainName(name))) throw new Error('A part is listed twice');
        sizes.set(plainName(name), originalSize);
        return false;
      },
    }),
  );
  if (sum(sizes.values()) > MOST.unpackedBytes) {
    throw new Refusal({ code: 'unpacksTooFar', megabytes }, 'exportLess');
  }

  function read(readerOf: (name: string) => XmlReader | undefined): void {
    const room = new Map(sizes);
    let unfinished = 0;
    const archive = new Unzip((part) => {
      const name = plainName(part.name);
      const reader = readerOf(name);
      if (!reader) return;
      unfinished++;
      part.ondata = (error, data, isLast) => {
        if (error) throw error;
        const left = (room.get(name) ?? 0) - data.length;
        if (left < 0) {
          throw new Refusal({ code: 'unpacksPastItsSize', megabytes });
        }
        room.set(name, left);
        reader.write(data);
        if (!isLast) return;
        reader.end();
        unfinished--;
      };
      part.start();
    });
    archive.register(UnzipInflate);
    for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
      archive.push(bytes.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= bytes.length);
    }
    if (unfinished) throw new Error('A part has no end');
  }
  return { names: [...sizes.keys()], read: (readerOf) => refusingDamage(() => read(readerOf)) };
}
