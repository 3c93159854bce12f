import { correction, generate } from 'lean-qr';
import { toSvgPath } from 'lean-qr/extras/svg';

/** The bytes that the largest QR code holds. */
const LONGEST = 2953;
/** The blank border that the standard asks for, in modules. */
const QUIET_ZONE = 4;

/** A link's QR code for an `svg`, if it fits in one. */
export function qrCodeOf(link: string): { viewBox: string; path: string } | undefined {
  if (link.length > LONGEST) return undefined;
  // A screen has no smudges, so the least correction, with the largest modules, reads best.
  const code = generate(link, { minCorrectionLevel: correction.L });
  const side = code.size + 2 * QUIET_ZONE;
  return { viewBox: `${-QUIET_ZONE} ${-QUIET_ZONE} ${side} ${side}`, path: toSvgPath(code) };
}
