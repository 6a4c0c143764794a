// Each pixel of the foreground follows the vectors. Those that end together are one object.
import { connectedParts, type Labels } from '@gsub/fields/internal';
import { OUTPUTS } from '../network/architecture.js';
import { type Picture, sampleInto } from '../sampling.js';

const MOST_STEPS = 400;
/** A pixel has arrived when so many steps take it less than half a pixel. */
const ROUND = 8;
/** A place where this many pixels end is part of an object's middle. */
const FEWEST_ARRIVALS = 3;
const LEAST_AREA = 8;
/** The network shortens the vectors that it is unsure of. An object whose mean is shorter than this is dropped. */
const LEAST_PULL = 0.5;

function endOf(outputs: Picture, pixel: number, here: Float32Array): number {
  const [height, width] = outputs.shape;
  const [top, left] = [Math.floor(pixel / width), pixel % width];
  // From the start, so that the rounding is the same wherever that lies.
  let down = 0;
  let right = 0;
  for (let step = 0; step < MOST_STEPS; step += ROUND) {
    const [wasDown, wasRight] = [down, right];
    for (let i = 0; i < ROUND; i++) {
      sampleInto(here, 0, outputs, top + down, left + right);
      down = Math.fround(Math.max(-top, Math.min(height - 1 - top, down + here[1])));
      right = Math.fround(Math.max(-left, Math.min(width - 1 - left, right + here[2])));
    }
    if (Math.hypot(down - wasDown, right - wasRight) < 0.5) break;
  }
  return (top + Math.round(down)) * width + left + Math.round(right);
}

/** The places where many pixels end, each grown by one. */
function middlesOf(ends: Int32Array, height: number, width: number): Int32Array {
  const arrivals = new Int32Array(ends.length);
  for (const end of ends) if (end >= 0) arrivals[end]++;
  const grown = new Uint8Array(ends.length);
  for (const [pixel, count] of arrivals.entries()) {
    if (count < FEWEST_ARRIVALS) continue;
    const [row, column] = [Math.floor(pixel / width), pixel % width];
    for (let r = Math.max(0, row - 1); r <= Math.min(height - 1, row + 1); r++)
      grown.fill(1, r * width + Math.max(0, column - 1), r * width + Math.min(width, column + 2));
  }
  return connectedParts({ height, width, values: grown }, false).values;
}

/** The largest connected part of each, numbered from 1. */
function tidied(labels: Labels, { values: outputs }: Picture): Labels {
  const { parts, values } = connectedParts(labels);
  const pulls = new Float64Array(parts.length + 1);
  for (let pixel = 0; pixel < values.length; pixel++)
    pulls[values[pixel]] += Math.hypot(outputs[OUTPUTS * pixel + 1], outputs[OUTPUTS * pixel + 2]);
  const largest = new Map<number, number>();
  for (const [index, { value, area }] of parts.entries())
    if (
      area >= LEAST_AREA &&
      pulls[index + 1] >= LEAST_PULL * area &&
      area > (parts[largest.get(value) ?? -1]?.area ?? 0)
    )
      largest.set(value, index);
  const numbers = new Int32Array(parts.length + 1);
  for (const [place, index] of [...largest.values()].sort((a, b) => a - b).entries())
    numbers[index + 1] = place + 1;
  return { ...labels, values: values.map((part) => numbers[part]) };
}

/** @param outputs For each pixel, a logit and a vector. */
export function objectsFrom(outputs: Picture): Labels {
  const [height, width] = outputs.shape;
  const here = new Float32Array(OUTPUTS);
  const ends = new Int32Array(height * width).map((_, pixel) =>
    outputs.values[OUTPUTS * pixel] > 0 ? endOf(outputs, pixel, here) : -1,
  );
  const middles = middlesOf(ends, height, width);
  return tidied({ height, width, values: ends.map((end) => (end < 0 ? 0 : middles[end])) }, outputs);
}
