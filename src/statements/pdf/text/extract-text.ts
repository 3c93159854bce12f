import { greatest, group, sum } from 'd3-array';
import type * as PdfJs from 'unpdf/pdfjs';
import { decode } from '../../../read/decode';
import { Refusal } from '../../common/refusal';
import { tooManyLines } from '../../formats/statement-text';
import { MOST_PAGES } from './pdf-text';
import type { PdfText, Piece } from './pdf-text';

export type PdfLibrary = Pick<typeof PdfJs, 'getDocument'>;
type Page = Awaited<
  ReturnType<Awaited<ReturnType<typeof PdfJs.getDocument>['promise']>['getPage']>
>;

/** Only text is asked for. No script, font or picture of the file is run or drawn, and nothing is fetched. */
export const TEXT_ONLY = {
  useWasm: false,
  disableFontFace: true,
  useSystemFonts: false,
  useWorkerFetch: false,
  enableXfa: false,
  verbosity: 0,
};

const MOST_PIECES = 1e6;
/** Smaller text than this, in points, is hidden from the reader of the page too. */
const SMALLEST_TEXT = 3;
/** A scanner may stamp this many characters on a page. */
const STAMP_LENGTH = 60;
const END_BYTES = 2 ** 16;
const WRONG_PASSWORD = 2;
const FIELD_TEXT_SIZE = 9;

const damaged = (): Refusal => new Refusal({ code: 'damagedPdf' }, 'downloadAgain');

/** The visible text that runs the same way as most of the page's, turned upright. */
async function piecesOf(page: Page): Promise<Piece[]> {
  const { items } = await page.getTextContent();
  const texts = items.flatMap((item) => ('str' in item && item.str.trim() ? item : []));
  const byAngle = group(
    texts,
    ({ transform: [a, b] }) => Math.round((360 + (Math.atan2(b, a) * 180) / Math.PI) / 10) % 36,
  );
  const [tens = 0, upright = []] =
    greatest(byAngle, ([, same]) => sum(same, ({ str }) => str.length)) ?? [];
  const view = page.getViewport({ scale: 1, rotation: Math.round(tens / 9) * 90 });
  const pieces = upright.flatMap(({ str, width, transform: [, , c, d, e, f] }) => {
    const [x, y] = view.convertToViewportPoint(e, f);
    const size = Math.hypot(c, d);
    const isOnPage = x + width >= 0 && x <= view.width && y >= 0 && y <= view.height;
    return isOnPage && size >= SMALLEST_TEXT ? { text: str, x, y, width, size } : [];
  });
  if (pieces.filter(({ text }) => /\d[.,]\d\d/.test(text)).length > 8) return pieces;

  // A page with hardly an amount may hold its rows in form fields.
  const fields = await page.getAnnotations().catch(() => []);
  const filled = fields.flatMap(({ fieldType, fieldValue, hidden, rect }) => {
    if (fieldType !== 'Tx' || typeof fieldValue !== 'string' || hidden) return [];
    const [x, y] = view.convertToViewportPoint(rect[0], rect[1]);
    const width = Math.min(rect[2] - rect[0], (fieldValue.length * FIELD_TEXT_SIZE) / 2);
    return { text: fieldValue, x, y: y - 2, width, size: FIELD_TEXT_SIZE };
  });
  return [...pieces, ...filled];
}

function refusalOf(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  const { name, code } = error as { name?: string; code?: number };
  if (name !== 'PasswordException') return damaged();
  const cause = code === WRONG_PASSWORD ? 'wrongPassword' : 'lockedPdf';
  return new Refusal({ code: cause }, 'typePassword');
}

/** Takes the positioned text out of a PDF. It never rejects, and leaves the bytes as they are. */
export async function extractText(
  library: PdfLibrary,
  bytes: Uint8Array,
  password?: string,
  onProgress?: (share: number) => void,
): Promise<PdfText> {
  // The library would mend some files that are cut short, and give only their first pages.
  if (!decode(bytes.subarray(-END_BYTES), 'windows-1252').includes('%%EOF')) {
    return { refused: damaged().refused };
  }
  const task = library.getDocument({ ...TEXT_ONLY, data: new Uint8Array(bytes), password });
  try {
    const file = await task.promise;
    if (file.numPages > MOST_PAGES) {
      throw new Refusal({ code: 'tooManyPages', most: MOST_PAGES }, 'exportLess');
    }
    const pages: Piece[][] = [];
    for (let [number, count] = [1, 0]; number <= file.numPages; number++) {
      const pieces = await piecesOf(await file.getPage(number));
      if ((count += pieces.length) > MOST_PIECES) throw tooManyLines();
      pages.push(pieces);
      onProgress?.(number / file.numPages);
    }
    if (pages.every((pieces) => sum(pieces, ({ text }) => text.length) < STAMP_LENGTH)) {
      throw new Refusal({ code: 'isScan' }, 'askForText');
    }
    return { pages };
  } catch (error) {
    return { refused: refusalOf(error).refused };
  } finally {
    await task.destroy();
  }
}
