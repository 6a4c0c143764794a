import type { Tile } from './tile.js';
import { type Projection, projectionOf } from './volumes.js';

export interface ChannelLook {
  readonly isShown: boolean;
  /** As #rrggbb. */
  readonly colour: string;
  /** What becomes black and the full colour, where the stored pictures run from 0 to 1. */
  readonly low: number;
  readonly high: number;
}

export interface Looks {
  readonly channels: readonly ChannelLook[];
  readonly gamma: number;
  readonly projection: Projection;
}

/** Two stains are green and magenta, which all readers can tell apart. */
const FEW = [['#ffffff'], ['#00ff00', '#ff00ff']];
const MANY = ['#ff0000', '#00ff00', '#0000ff', '#800080', '#008080', '#808000'];

export const firstLooks = (count: number, gamma: number): Looks => ({
  channels: Array.from({ length: count }, (_, k) => ({
    isShown: true,
    colour: FEW[count - 1]?.[k] ?? MANY[k < 3 ? k : 3 + (k % 3)],
    low: 0,
    high: 1,
  })),
  gamma,
  projection: 'mean',
});

export const rgbOf = (hex: string): number[] =>
  [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));

const LEVELS = 1024;

/** Red, green, blue and opacity for each pixel. A volume is seen from above. */
export function painted(tile: Tile, { channels, gamma, projection }: Looks): Uint8ClampedArray<ArrayBuffer> {
  const { height, width, planes } = tile.depth ? projectionOf(tile, 0, projection) : tile;
  const curve = Float32Array.from({ length: LEVELS + 1 }, (_, level) => (level / LEVELS) ** gamma);
  const pixels = new Uint8ClampedArray(4 * height * width);
  for (const [k, { isShown, colour, low, high }] of channels.entries()) {
    if (!isShown) continue;
    // A grey field among coloured ones has one plane for all.
    const plane = planes[k] ?? planes[0];
    const [red, green, blue] = rgbOf(colour);
    const gain = LEVELS / (255 * Math.max(1e-3, high - low));
    for (let i = 0; i < plane.length; i++) {
      const level = curve[Math.max(0, Math.min(LEVELS, gain * (plane[i] - 255 * low))) | 0];
      pixels[4 * i] += red * level;
      pixels[4 * i + 1] += green * level;
      pixels[4 * i + 2] += blue * level;
    }
  }
  for (let at = 3; at < pixels.length; at += 4) pixels[at] = 255;
  return pixels;
}
