export interface Shape {
  tag: 'path' | 'text';
  attributes: Record<string, string>;
  text?: string;
}

export type Point = [x: number, y: number];

/** To a tenth of a pixel. This is quicker than `toFixed`, and a chart has a thousand points. */
const tenths = (value: number): number => Math.round(value * 10) / 10;

export const through = (points: Point[]): string =>
  points.map(([x, y], index) => `${index ? 'L' : 'M'}${tenths(x)} ${tenths(y)}`).join('');

export const path = (kind: string, d: string): Shape => ({
  tag: 'path',
  attributes: { class: kind, d },
});

export const label = (kind: string, [x, y]: Point, text: string): Shape => ({
  tag: 'text',
  attributes: { class: kind, x: String(tenths(x)), y: String(tenths(y)) },
  text,
});

export const ring = (at: Point): string => `${through([at])}m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0`;
export const diamond = (at: Point): string => `${through([at])}m0-5l5 5-5 5-5-5z`;
