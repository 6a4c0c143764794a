import { channelsOf, gridOf } from '@gsub/support/internal';
import type { Display } from '../content.js';
import type { Tile } from './tile.js';

/** An image or a volume as a tile, with nothing rounded or cut off. */
export function tileOf(values: Float32Array, shape: readonly number[], display: Display): Tile {
  const [width, height, depth] = gridOf(shape).toReversed();
  const channels = channelsOf(shape);
  const planes = display.map(({ channel, low, high }) =>
    new Float32Array(values.length / channels).map(
      (_, i) => (255 * (values[i * channels + Math.min(channel, channels - 1)] - low)) / (high - low),
    ),
  );
  return { depth, height, width, planes };
}
