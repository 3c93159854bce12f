export interface Shape {
  tag: 'path' | 'text';
  attributes: Record<string, string>;
  text?: string;
}

export type Point = [x: number, y: number];

/** To a tenth of a pixel. This is quicker than `toFixed`, and a chart has hundreds of points. */
const tenths = (value: number): number => Math.round(value * 10) / 10;

export const through = (points: Point[]): string =>
  points.map(([x, y], index) => `${index ? 'L' : 'M'}${tenths(x)} ${tenths(y)}`).join('');

export const path = (kind: string, d: string, more?: Shape['attributes']): Shape => ({
  tag: 'path',
  attributes: { class: kind, d, ...more },
});

export const label = (kind: string, [x, y]: Point, text: string): Shape => ({
  tag: 'text',
  attributes: { class: kind, x: String(tenths(x)), y: String(tenths(y)) },
  text,
});

export const circle = (at: Point, radius: number): string =>
  `${through([[at[0] - radius, at[1]]])}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0z`;
