import type { Plan } from '@gsub/gconv/internal';
import { blurTaps } from '@gsub/subsampling/internal';
import { BroadcastVector } from '../broadcast-vector.js';
import type { HeapKernel } from '../heap.js';
import { schemeOf } from '../scheme.js';
import { TiledGemm } from '../tiled-gemm.js';

/**
 * Φ needs each channel's mean before it can measure distances from it, so the features are read twice. One image's
 * go to a buffer that the next reuses, which costs less than convolving twice.
 */
export const liftedPhi: HeapKernel<{ plan: Plan }> = (heap, { x, filter, bias }, { plan }) => {
  const { sumActivations, sumDistances, blurAxis } = heap.kernels;
  const { shape, fibre, order } = plan.fine;
  const scheme = schemeOf(plan, filter.shape);
  const channels = scheme.outputs;
  const scores = heap.output([x.shape[0], ...shape, fibre.order]);
  const sweep = new TiledGemm(heap, scheme);
  const packed = sweep.pack(filter, false);
  const [biases, sums] = [
    new BroadcastVector(heap, channels, heap.address(bias)),
    new BroadcastVector(heap, channels),
  ];
  const [features, mean] = [heap.scratch(4 * order * channels), heap.scratch(4 * channels)];
  const taps = blurTaps();
  const [tapsAt, padded] = [
    heap.copy(taps),
    heap.scratch(4 * order * (1 + Math.ceil(taps.length / shape[0])) + 4 * taps.length * fibre.order),
  ];
  for (let item = 0; item < x.shape[0]; item++) {
    const score = heap.address(scores) + 4 * item * order;
    sweep.forward(
      heap.address(x) + 4 * item * scheme.input.itemSize,
      packed,
      features,
      1,
      ({ offset, bytes }) =>
        sumActivations(features + offset, bytes, biases.address, sums.address, sums.bytes),
    );
    sums.drain(mean, 1 / order);
    sumDistances(features, order, 4 * channels, biases.address, mean, score);
    let inner = order;
    for (const size of shape) {
      inner /= size;
      blurAxis(score, order / (size * inner), size, 4 * inner, tapsAt, taps.length, padded);
    }
  }
  return scores;
};
