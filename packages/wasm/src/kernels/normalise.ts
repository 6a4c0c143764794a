import type { NormaliseAttrs } from '@gsub/gconv/internal';
import { BroadcastVector } from '../broadcast-vector.js';
import type { HeapKernel } from '../heap.js';

// `statistics` is [batch, 2, channels]: each mean, then each 1 / √(variance + ε).
// All memory is taken before the first view of it is made, since growth would detach the views.

export const normalise: HeapKernel<NormaliseAttrs> = (heap, { x, scale, offset }, { relu, epsilon }) => {
  const [batch, channels] = [x.shape[0], scale.size];
  const sites = x.size / (batch * channels);
  const [y, statistics] = [heap.output(x.shape), heap.output([batch, 2, channels])];
  const [first, second, a, zero, c] = Array.from({ length: 5 }, () => new BroadcastVector(heap, channels));
  const [sumsAt, bytes] = [heap.scratch(8 * channels), 4 * sites * channels];
  const [scales, offsets] = [scale, offset].map((vector) => heap.floats(heap.address(vector), channels));
  const sums = heap.floats(sumsAt, 2 * channels);
  for (let item = 0; item < batch; item++) {
    const from = heap.address(x) + item * bytes;
    // Moments about the first site, which is near enough to the mean that they do not cancel.
    const centre = a.repeat(from);
    heap.kernels.sumMoments(from, 0, from, bytes, centre, centre, first.address, second.address, a.bytes);
    first.drain(sumsAt, 1 / sites);
    second.drain(sumsAt + 4 * channels, 1 / sites);
    const found = heap.floats(heap.address(statistics) + 8 * item * channels, 2 * channels);
    for (const [k, start] of heap.floats(from, channels).entries()) {
      found[k] = start + sums[k];
      found[channels + k] = 1 / Math.sqrt(Math.max(0, sums[channels + k] - sums[k] ** 2) + epsilon);
    }
    const gain = (k: number): number => scales[k] * found[channels + k];
    const terms = [a.fill(gain), zero.address, c.fill((k) => offsets[k] - gain(k) * found[k])] as const;
    heap.kernels.combine(
      heap.address(y) + item * bytes,
      from,
      0,
      from,
      bytes,
      ...terms,
      a.bytes,
      relu ? 0 : -Infinity,
    );
  }
  return [y, statistics];
};

/** With r = 1 / √(variance + ε): dx = scale·r·(dz − mean(dz) − (x − mean)·r²·mean(dz·(x − mean))). */
export const normaliseGradients: HeapKernel<NormaliseAttrs> = (
  heap,
  { x, scale, statistics, y, dy },
  { relu },
) => {
  const [batch, channels] = [x.shape[0], scale.size];
  const sites = x.size / (batch * channels);
  const [dx, dScale, dOffset] = [x.shape, [channels], [channels]].map((shape) => heap.output(shape));
  const [first, second, a, b, c, zero] = Array.from({ length: 6 }, () => new BroadcastVector(heap, channels));
  const [sumsAt, bytes] = [heap.scratch(8 * channels), 4 * sites * channels];
  const [scales, dScales, dOffsets] = [scale, dScale, dOffset].map((vector) =>
    heap.floats(heap.address(vector), channels),
  );
  const sums = heap.floats(sumsAt, 2 * channels);
  dScales.fill(0);
  dOffsets.fill(0);
  for (let item = 0; item < batch; item++) {
    const [to, input, made, given] = [dx, x, y, dy].map((tensor) => heap.address(tensor) + item * bytes);
    const foundAt = heap.address(statistics) + 8 * item * channels;
    const [found, mask] = [heap.floats(foundAt, 2 * channels), relu ? made : 0];
    heap.kernels.sumMoments(
      given,
      mask,
      input,
      bytes,
      zero.address,
      a.repeat(foundAt),
      first.address,
      second.address,
      a.bytes,
    );
    first.drain(sumsAt);
    second.drain(sumsAt + 4 * channels);
    for (let k = 0; k < channels; k++) {
      dOffsets[k] += sums[k];
      dScales[k] += sums[channels + k] * found[channels + k];
    }
    const gain = (k: number): number => scales[k] * found[channels + k];
    const slope = (k: number): number => (-gain(k) * found[channels + k] ** 2 * sums[channels + k]) / sites;
    const terms = [
      a.fill(gain),
      b.fill(slope),
      c.fill((k) => (-gain(k) * sums[k]) / sites - slope(k) * found[k]),
    ] as const;
    heap.kernels.combine(to, given, mask, input, bytes, ...terms, a.bytes, -Infinity);
  }
  return [dx, dScale, dOffset];
};
