import type { Piece } from '../src/statements/pdf/text/pdf-text';

const HEIGHT = 842;
/** The width of each of Courier's letters, in units of its size. */
export const LETTER_WIDTH = 0.6;

type Drawn = Omit<Piece, 'width'>;

function drawing({ text, x, y, size }: Drawn): string {
  return `BT /F ${size} Tf ${x.toFixed(2)} ${(HEIGHT - y).toFixed(2)} Td (${text.replace(/[()\\]/g, '\\$&')}) Tj ET`;
}

/** A plain PDF of Latin-1 text in Courier. */
export function pdfOf(pages: Drawn[][]): Buffer {
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    `<< /Type /Pages /Count ${pages.length} /Kids [${pages.map((_, at) => `${4 + 2 * at} 0 R`).join(' ')}] >>`,
    '<< /Type /Font /Subtype /Type1 /BaseFont /Courier /Encoding /WinAnsiEncoding >>',
    ...pages.flatMap((pieces, at) => {
      const content = pieces.map(drawing).join('\n');
      return [
        `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 ${HEIGHT}] /Resources << /Font << /F 3 0 R >> >> /Contents ${5 + 2 * at} 0 R >>`,
        `<< /Length ${content.length} >>\nstream\n${content}\nendstream`,
      ];
    }),
  ];
  let file = '%PDF-1.4\n';
  const places = objects.map((object, at) => {
    const place = `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${at + 1} 0 obj\n${object}\nendobj\n`;
    return place;
  });
  const count = objects.length + 1;
  file += `xref\n0 ${count}\n0000000000 65535 f \n${places.join('')}trailer\n<< /Size ${count} /Root 1 0 R >>\nstartxref\n${file.length}\n%%EOF\n`;
  return Buffer.from(file, 'latin1');
}
