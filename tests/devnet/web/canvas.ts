import { crc32, deflateSync } from 'node:zlib';

export type Colour = [red: number, green: number, blue: number];
export type Point = [x: number, y: number];

export function hsl(hue: number, saturation: number, lightness: number): Colour {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  const channel = (offset: number) => {
    const sector = (offset + (hue + 360) / 30) % 12;
    return 255 * (lightness - reach * Math.max(-1, Math.min(sector - 3, 9 - sector, 1)));
  };
  return [channel(0), channel(8), channel(4)];
}

function chunk(type: string, data: Buffer): Buffer {
  const framed = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  framed.writeUInt32BE(data.length);
  framed.writeUInt32BE(crc32(framed.subarray(4, -4)), framed.length - 4);
  return framed;
}

/** A square picture with coordinates from -1 to 1, over a glow that fades from `centre` to `edge`. */
export function createCanvas(size: number, centre: Colour, edge: Colour) {
  const stride = size * 3 + 1;
  // Each PNG row starts with a filter byte, left at zero.
  const rows = new Uint8ClampedArray(stride * size);
  for (let y = 0; y < size; y++) {
    for (let x = 0; x < size; x++) {
      const fade = Math.min(1, Math.sqrt((x / size - 0.5) ** 2 + (y / size - 0.42) ** 2) * 1.45);
      for (let c = 0; c < 3; c++) rows[y * stride + 1 + x * 3 + c] = centre[c]! + (edge[c]! - centre[c]!) * fade;
    }
  }

  /** Fills a convex polygon, smoothing each pixel by its distance from the nearest side. */
  function fill(corners: Point[], colour: Colour, opacity = 1): void {
    const points = corners.map(([x, y]): Point => [((x + 1) * size) / 2, ((y + 1) * size) / 2]);
    const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
    const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;
    const sides = points.map(([x, y], index) => {
      const [nextX, nextY] = points[(index + 1) % points.length]!;
      const length = Math.hypot(nextX - x, nextY - y);
      const [a, b] = [(y - nextY) / length, (nextX - x) / length];
      const inward = Math.sign(a * (mean(xs) - x) + b * (mean(ys) - y));
      return { a: a * inward, b: b * inward, offset: -(a * x + b * y) * inward };
    });
    const from = (values: number[]) => Math.max(0, Math.floor(Math.min(...values)) - 1);
    const to = (values: number[]) => Math.min(size, Math.ceil(Math.max(...values)) + 1);
    const [left, right, bottom] = [from(xs), to(xs), to(ys)];
    for (let y = from(ys); y < bottom; y++) {
      for (let x = left; x < right; x++) {
        let cover = 1;
        for (const side of sides) cover = Math.min(cover, side.a * x + side.b * y + side.offset + 0.8);
        if (cover <= 0) continue;
        const at = y * stride + 1 + x * 3;
        for (let c = 0; c < 3; c++) rows[at + c]! += (colour[c]! - rows[at + c]!) * cover * opacity;
      }
    }
  }

  function png(): Buffer {
    const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 2, 0, 0, 0]);
    header.writeUInt32BE(size, 0);
    header.writeUInt32BE(size, 4);
    return Buffer.concat([
      Buffer.from('89504e470d0a1a0a', 'hex'),
      chunk('IHDR', header),
      chunk('IDAT', deflateSync(rows, { level: 3 })),
      chunk('IEND', Buffer.alloc(0)),
    ]);
  }

  return { fill, png };
}
