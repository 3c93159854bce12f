import { deflateSync, gzipSync } from 'node:zlib';

type Point = [x: number, y: number];

/** The masthead's mark: a rising white line on a rounded square, 32 units wide. */
const SIDE = 32;
const CORNER = 9;
const LINE: Point[] = [
  [7, 22],
  [13, 16],
  [17, 19],
  [25, 10],
];
const LINE_WIDTH = 3;
const BROWN = [0x9a, 0x4a, 0x1c];

function distanceToLine([x, y]: Point): number {
  const distances = LINE.slice(1).map(([toX, toY], index) => {
    const [fromX, fromY] = LINE[index] as Point;
    const [dx, dy] = [toX - fromX, toY - fromY];
    const along = Math.min(
      Math.max(((x - fromX) * dx + (y - fromY) * dy) / (dx * dx + dy * dy), 0),
      1,
    );
    return Math.hypot(x - fromX - along * dx, y - fromY - along * dy);
  });
  return Math.min(...distances) - LINE_WIDTH / 2;
}

function distanceToSquare(point: Point): number {
  const pastCorner = point.map((at) => Math.max(Math.abs(at - SIDE / 2) - (SIDE / 2 - CORNER), 0));
  return Math.hypot(...pastCorner) - CORNER;
}

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(type: string, data: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  // Early Node 20 has no crc32, but a gzip stream ends with that of its contents and their length.
  const crc = gzipSync(body).subarray(-8).readUInt32LE();
  return Buffer.concat([uint32(data.length), body, uint32(crc)]);
}

/** A PNG of the mark. A maskable one fills its square, because the device cuts its own shape. */
export function icon(size: number, { isMaskable = false } = {}): Buffer {
  const pixel = SIDE / size;
  const coverage = (distance: number): number => Math.min(Math.max(0.5 - distance / pixel, 0), 1);
  // Each row starts with a zero, which says that it is not filtered.
  const rowLength = 1 + 4 * size;
  const rows = Buffer.alloc(size * rowLength);
  for (let y = 0; y < size; y++) {
    for (let x = 0; x < size; x++) {
      const point: Point = [(x + 0.5) * pixel, (y + 0.5) * pixel];
      const white = coverage(distanceToLine(point));
      const alpha = isMaskable ? 1 : coverage(distanceToSquare(point));
      rows.set(
        [...BROWN.map((part) => part + (255 - part) * white), 255 * alpha],
        y * rowLength + 1 + 4 * x,
      );
    }
  }
  const eightBitRgba = Buffer.from([8, 6, 0, 0, 0]);
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', Buffer.concat([uint32(size), uint32(size), eightBitRgba])),
    chunk('IDAT', deflateSync(rows)),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}
