import type { Values } from '../source.js';

/** How many channels, and whether the last is opacity. */
export interface Channels {
  readonly count: number;
  readonly alpha: boolean;
}

export const coloursOf = ({ count, alpha }: Channels): number => count - Number(alpha);

/** Grey and colour convert to each other. Other channels have no known meaning, so their number must match. */
export const canConvert = (from: Channels, to: Channels): boolean =>
  from.count === to.count || [from, to].every((channels) => [1, 3].includes(coloursOf(channels)));

/** ITU-R BT.601 */
const luma = (values: Float32Array, at: number): number =>
  values[at] === values[at + 1] && values[at] === values[at + 2]
    ? values[at]
    : 0.299 * values[at] + 0.587 * values[at + 1] + 0.114 * values[at + 2];

/** Dark drawings on a clear ground go on white, and light ones on black. */
function backdropFor(values: Float32Array, count: number): number {
  let lightness = 0;
  for (let at = 0; at < values.length; at += count)
    lightness += ((count === 2 ? values[at] : luma(values, at)) - 0.5) * values[at + count - 1];
  return lightness < 0 ? 1 : 0;
}

export function convertChannels(
  values: Float32Array,
  from: Channels,
  to: Channels,
  opaque = 1,
): Float32Array {
  if (from.count === to.count) return values;
  const result = new Float32Array((values.length / from.count) * to.count);
  const backdrop = from.alpha && !to.alpha ? backdropFor(values, from.count) : 0;
  const [given, wanted] = [coloursOf(from), coloursOf(to)];
  for (let at = 0, next = 0; at < values.length; at += from.count) {
    const opacity = from.alpha ? values[at + given] : to.alpha ? opaque : 1;
    for (let k = 0; k < wanted; k++) {
      const colour = given > wanted ? luma(values, at) : values[at + (k % given)];
      result[next++] = to.alpha ? colour : opacity * colour + (1 - opacity) * backdrop;
    }
    if (to.alpha) result[next++] = opacity;
  }
  return result;
}

/** The listed channels of interleaved pixels. */
export function pickChannels<T extends Values>(values: T, from: number, channels: readonly number[]): T {
  if (channels.length === from && channels.every((channel, i) => channel === i)) return values;
  const picked = new (values.constructor as new (length: number) => T)(
    (values.length / from) * channels.length,
  );
  for (let at = 0, next = 0; at < values.length; at += from)
    for (let k = 0; k < channels.length; k++) picked[next++] = values[at + channels[k]];
  return picked;
}

/** Of red, green, blue and opacity, those that an image has. */
export const channelsFor = (grey: boolean, alpha: boolean): number[] => [
  ...(grey ? [0] : [0, 1, 2]),
  ...(alpha ? [3] : []),
];
