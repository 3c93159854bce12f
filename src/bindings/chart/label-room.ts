import type { Frame } from './frame';
import { label } from './shape';
import type { Point, Shape } from './shape';
import { textWidth } from './text-width';

export const LABEL_HEIGHT = 17;
const MARGIN = 3;
/** Lines are looked at this often, in pixels, to see whether they cross a label. */
const PROBE = 5;

interface Box {
  x: number;
  y: number;
  half: number;
}

/** Points along a line, close enough together that none can slip through a label. */
export function pointsAlong(stretches: Point[][]): Point[] {
  return stretches.flatMap((points) =>
    points.flatMap(([x, y], at): Point[] => {
      const [nextX, nextY] = points[at + 1] ?? [x, y];
      const count = Math.max(Math.ceil(Math.hypot(nextX - x, nextY - y) / PROBE), 1);
      return Array.from({ length: count }, (_, step) => [
        x + ((nextX - x) * step) / count,
        y + ((nextY - y) * step) / count,
      ]);
    }),
  );
}

/** Hands out room for labels, so that no two ever overlap and as few as possible lie on a line. */
export class LabelRoom {
  private readonly taken: Box[] = [];

  constructor(
    private readonly frame: Frame,
    private readonly ink: Point[],
  ) {}

  /** Takes the first of some centres that no line crosses, or else the least crossed. Empty if all are taken. */
  place(kind: string, text: string, centres: (half: number) => Point[]): Shape[] {
    const half = textWidth(text) / 2 + MARGIN;
    let best: { box: Box; crossings: number } | undefined;
    for (const [x, y] of centres(half)) {
      const box = { x, y, half };
      if (!this.isFree(box)) continue;
      const crossings = this.crossingsOf(box);
      if (!best || crossings < best.crossings) best = { box, crossings };
      if (!crossings) break;
    }
    if (!best) return [];
    this.taken.push(best.box);
    return [label(`${kind} centred`, [best.box.x, best.box.y], text)];
  }

  /** The nearest place across at which a label lies wholly in the frame. */
  within(x: number, half: number): number {
    return Math.max(Math.min(x, this.frame.width - half), this.frame.left + half);
  }

  /** Every place in the frame, the nearest to a point first. */
  everywhere([nearX, nearY]: Point, half: number): Point[] {
    const { left, width, bottom } = this.frame;
    const centres: Point[] = [];
    for (let y = bottom - LABEL_HEIGHT / 2; y >= LABEL_HEIGHT / 2; y -= LABEL_HEIGHT) {
      for (let x = width - half; x >= left + half; x -= 20) centres.push([x, y]);
    }
    const distance = ([x, y]: Point): number => Math.hypot(x - nearX, y - nearY);
    return centres.sort((a, b) => distance(a) - distance(b));
  }

  private isFree({ x, y, half }: Box): boolean {
    const { left, width, bottom } = this.frame;
    const isInside =
      x - half >= left - 0.1 &&
      x + half <= width + 0.1 &&
      y >= LABEL_HEIGHT / 2 &&
      y <= bottom - LABEL_HEIGHT / 2;
    return (
      isInside &&
      this.taken.every(
        (other) =>
          Math.abs(other.y - y) >= LABEL_HEIGHT || Math.abs(other.x - x) >= other.half + half,
      )
    );
  }

  private crossingsOf({ x, y, half }: Box): number {
    let count = 0;
    for (const point of this.ink) {
      if (Math.abs(point[0] - x) < half && Math.abs(point[1] - y) < LABEL_HEIGHT / 2) count++;
    }
    return count;
  }
}
