import type { NormaliseAttrs } from '@gsub/gconv/internal';
import { BroadcastVector } from '../broadcast-vector.js';
import type { HeapKernel } from '../heap.js';

// `statistics` is [batch, 2, channels]: each mean, then each 1 / √(variance + ε).
// Each item is finished before the next is read, so that it stays in cache.

export const normalise: HeapKernel<NormaliseAttrs> = (heap, { x, scale, offset }, { relu, epsilon }) => {
  const [batch, channels] = [x.shape[0], scale.size];
  const sites = x.size / (batch * channels);
  const [y, statistics] = [heap.output(x.shape), heap.output([batch, 2, channels])];
  const [first, second, a, zero, c] = Array.from({ length: 5 }, () => new BroadcastVector(heap, channels));
  const [sums, bytes] = [heap.scratch(8 * channels), 4 * sites * channels];
  const [scales, offsets] = heap.addresses(scale, offset);
  for (let item = 0; item < batch; item++) {
    const [from, found] = [heap.address(x) + item * bytes, heap.address(statistics) + 8 * item * channels];
    // Moments about the first site, which is near enough to the mean that they do not cancel.
    const centre = a.repeat(from);
    heap.kernels.sumMoments(from, 0, from, bytes, centre, centre, first.address, second.address, a.bytes);
    first.drain(sums, 1 / sites);
    second.drain(sums + 4 * channels, 1 / sites);
    heap.kernels.normalTerms(found, sums, from, scales, offsets, channels, epsilon);
    const terms = [a.repeat(sums), zero.address, c.repeat(sums + 4 * channels)] as const;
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

export const normaliseGradients: HeapKernel<NormaliseAttrs> = (
  heap,
  { x, scale, statistics, y, dy },
  { relu },
) => {
  const [batch, channels] = [x.shape[0], scale.size];
  const sites = x.size / (batch * channels);
  const [dx, dScale, dOffset] = [x.shape, [channels], [channels]].map((shape) => heap.output(shape));
  const [first, second, a, b, c, zero] = Array.from({ length: 6 }, () => new BroadcastVector(heap, channels));
  const [sums, bytes] = [heap.scratch(12 * channels), 4 * sites * channels];
  const [scales, dScales, dOffsets] = heap.addresses(scale, dScale, dOffset);
  for (const total of [dScales, dOffsets]) heap.clear(total, 4 * channels);
  for (let item = 0; item < batch; item++) {
    const [to, input, made, given] = [dx, x, y, dy].map((tensor) => heap.address(tensor) + item * bytes);
    const [found, mask] = [heap.address(statistics) + 8 * item * channels, relu ? made : 0];
    heap.kernels.sumMoments(
      given,
      mask,
      input,
      bytes,
      zero.address,
      a.repeat(found),
      first.address,
      second.address,
      a.bytes,
    );
    first.drain(sums);
    second.drain(sums + 4 * channels);
    heap.kernels.normalGradientTerms(dScales, dOffsets, sums, found, scales, channels, sites);
    const terms = [a.repeat(sums), b.repeat(sums + 4 * channels), c.repeat(sums + 8 * channels)] as const;
    heap.kernels.combine(to, given, mask, input, bytes, ...terms, a.bytes, -Infinity);
  }
  return [dx, dScale, dOffset];
};
