import { crc32 } from 'node:zlib';
import { type Colour, createCanvas, hsl, type Point } from './canvas';

const STONES = [
  { name: 'Aquamarine', hue: 186 },
  { name: 'Garnet', hue: 8 },
  { name: 'Emerald', hue: 152 },
  { name: 'Tanzanite', hue: 248 },
  { name: 'Ruby', hue: 344 },
  { name: 'Peridot', hue: 88 },
  { name: 'Amethyst', hue: 280 },
  { name: 'Sapphire', hue: 212 },
  { name: 'Rhodolite', hue: 318 },
  { name: 'Citrine', hue: 38 },
];

const CUTS = [
  { name: 'Oval', sides: 10, width: 0.8 },
  { name: 'Brilliant', sides: 8, width: 1 },
  { name: 'Hexagon', sides: 6, width: 1 },
];

/** Gem pictures repeat after this many. */
export const GEM_VARIETIES = STONES.length * CUTS.length;

const WHITE: Colour = [255, 255, 255];

export function gemOf(index: number) {
  return { stone: STONES[index % STONES.length]!, cut: CUTS[index % CUTS.length]! };
}

function ring(sides: number, radius: number, turn = 0, width = 1): Point[] {
  return Array.from({ length: sides }, (_, corner) => {
    const angle = ((corner + turn) / sides) * 2 * Math.PI;
    return [Math.sin(angle) * radius * width, -Math.cos(angle) * radius];
  });
}

/** A cut stone from above, lit from the upper left. */
export function gemPicture(index: number): Buffer {
  const { stone, cut } = gemOf(index);
  const { sides, width } = cut;
  const canvas = createCanvas(384, hsl(stone.hue, 0.6, 0.34), hsl(stone.hue + 24, 0.6, 0.08));
  const girdle = ring(sides, 0.72, 0, width);
  const crown = ring(sides, 0.54, 0.5, width);
  const table = ring(sides, 0.38, 0, width);

  function facet(corners: Point[], lightness: number, contrast: number): void {
    const [x, y] = corners.reduce(([sumX, sumY], [cornerX, cornerY]) => [sumX + cornerX, sumY + cornerY]);
    const lit = (-0.6 * x - 0.8 * y) / Math.hypot(x, y);
    canvas.fill(corners, hsl(stone.hue - lit * 10, 0.86, lightness + lit * contrast));
  }

  canvas.fill(ring(sides, 0.8, 0, width), WHITE, 0.06);
  canvas.fill(ring(sides, 0.735, 0, width), hsl(stone.hue, 0.9, 0.82));
  for (let at = 0; at < sides; at++) {
    const [next, previous] = [(at + 1) % sides, (at + sides - 1) % sides];
    facet([girdle[at]!, girdle[next]!, crown[at]!], 0.42, 0.18);
    facet([girdle[at]!, crown[at]!, table[at]!], 0.57, 0.2);
    facet([girdle[at]!, table[at]!, crown[previous]!], 0.5, 0.2);
    facet([table[at]!, crown[at]!, table[next]!], 0.7, 0.19);
    facet([table[at]!, table[next]!, [0, 0]], at % 2 ? 0.56 : 0.63, -0.1);
  }
  for (const [x, y, reach] of [
    [-0.36 * width, -0.42, 0.2],
    [0.7, -0.66, 0.09],
    [-0.72, 0.64, 0.06],
  ] as const) {
    for (const [wide, tall] of [
      [reach, reach / 8],
      [reach / 8, reach],
    ] as const) {
      canvas.fill(
        ring(4, 1).map(([dx, dy]) => [x + dx * wide, y + dy * tall]),
        WHITE,
        0.95,
      );
    }
  }
  return canvas.png();
}

/** A logo for a token or a site: a faceted mark in a colour that follows from the name. */
export function emblemPicture(name: string): Buffer {
  const seed = crc32(name);
  const hue = name.startsWith('USD') ? 162 : (210 + (seed % 240)) % 360;
  const canvas = createCanvas(128, hsl(hue, 0.72, 0.52), hsl(hue + 20, 0.72, 0.36));
  const sides = 4 + (seed % 3);
  const [outer, inner] = [ring(sides, 0.62), ring(sides, 0.27)];
  for (let at = 0; at < sides; at++) {
    const next = (at + 1) % sides;
    canvas.fill([outer[at]!, outer[next]!, inner[next]!, inner[at]!], hsl(hue, 0.7, 0.82 + (0.18 * at) / (sides - 1)));
  }
  return canvas.png();
}
