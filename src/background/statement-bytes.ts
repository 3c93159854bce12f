import { HEAD_BYTES, mostBytes } from '../statements/formats/size-limit';
import type { ChosenFile, StatementFile } from '../statements/report';

/**
 * The page reads a file and hands its bytes over, because WebKit lets no worker read a `File` when
 * the page was opened from disk. One byte past the limit is enough to refuse it.
 */
export async function withBytes({ file, choices, password }: ChosenFile): Promise<StatementFile> {
  const upTo = async (end: number): Promise<Uint8Array> =>
    new Uint8Array(await file.slice(0, end).arrayBuffer());
  const bytes = await upTo(mostBytes(await upTo(HEAD_BYTES)) + 1);
  return { name: file.name, bytes, choices, password };
}
