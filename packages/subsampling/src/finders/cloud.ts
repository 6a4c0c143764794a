// What stands out in an image or a volume, as weighted points.
import { sizeOf } from '@gsub/support/internal';
import { groundOf } from './mass.js';

/** The typical L1 distance between neighbouring pixels. It is 0 for clean objects on a plain ground. */
function noiseOf(item: Float32Array, width: number, channels: number): number {
  const pixels = item.length / channels;
  const steps = new Float32Array(pixels);
  let flat = 0;
  for (let i = 0; i < pixels; i++) {
    const next = (i + width + 1) % pixels;
    for (let c = 0; c < channels; c++)
      steps[i] += Math.abs(item[i * channels + c] - item[next * channels + c]);
    if (steps[i] === 0) flat++;
  }
  return 2 * flat > pixels ? 0 : steps.sort()[pixels >> 1];
}

/** The periodic mean over three points along each axis. */
function smooth(item: Float32Array, shape: readonly number[], channels: number): Float32Array {
  return shape.reduceRight((values, size, axis) => {
    const step = sizeOf(shape.slice(axis + 1)) * channels;
    const period = size * step;
    return values.map((value, i) => {
      const start = i - (i % period);
      return (
        (values[start + ((i + period - step) % period)] + value + values[start + ((i + step) % period)]) / 3
      );
    });
  }, item);
}

export interface Cloud {
  /** The coordinates along each axis. */
  readonly points: readonly Int32Array[];
  readonly mass: Float64Array;
}

/** The pixels that stand out from the ground by more than the noise. Far ones would otherwise outweigh the object. */
export function cloudOf(item: Float32Array, shape: readonly number[]): Cloud {
  const pixels = sizeOf(shape);
  const channels = item.length / pixels;
  const noise = noiseOf(item, shape[shape.length - 1], channels);
  const image = noise > 0 ? smooth(item, shape, channels) : item;
  const ground = groundOf(image, channels);
  const points = shape.map(() => new Int32Array(pixels));
  const mass = new Float64Array(pixels);
  let count = 0;
  for (let pixel = 0, i = 0; pixel < pixels; pixel++) {
    let distance = -noise;
    for (let c = 0; c < channels; c++) distance += Math.abs(image[i++] - ground[c]);
    if (distance <= 0) continue;
    for (let axis = shape.length - 1, rest = pixel; axis >= 0; rest = (rest / shape[axis--]) | 0)
      points[axis][count] = rest % shape[axis];
    mass[count++] = distance;
  }
  return { points, mass: mass.subarray(0, count) };
}
