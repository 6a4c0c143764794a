import type { ConvolveAttrs } from '@gsub/gconv/internal';
import { BroadcastVector } from '../broadcast-vector.js';
import { FilterMatrices } from '../filter-matrices.js';
import type { HeapKernel } from '../heap.js';
import { schemeOf } from '../scheme.js';
import { TiledGemm } from '../tiled-gemm.js';

export const convolve: HeapKernel<ConvolveAttrs> = (heap, { x, filter, bias }, { plan, relu, shape }) => {
  const scheme = schemeOf(plan, filter.shape);
  const y = heap.output(shape);
  const sweep = new TiledGemm(heap, scheme);
  const packed = sweep.pack(filter, false);
  const biases = new BroadcastVector(heap, scheme.outputs, heap.address(bias));
  const [inputBytes, outputBytes] = [4 * scheme.input.itemSize, 4 * scheme.output.itemSize];
  for (let item = 0; item < x.shape[0]; item += sweep.chunk) {
    const items = Math.min(sweep.chunk, x.shape[0] - item);
    const to = heap.address(y) + item * outputBytes;
    sweep.forward(heap.address(x) + item * inputBytes, packed, to, items, ({ offset, bytes }) =>
      heap.kernels.addBias(to + offset, bytes, biases.address, biases.bytes, relu ? 0 : -Infinity),
    );
  }
  return y;
};

export const convolveGradients: HeapKernel<ConvolveAttrs> = (
  heap,
  { x, filter, y, dy },
  { plan, relu, inputGradient },
) => {
  const scheme = schemeOf(plan, filter.shape);
  const results = [filter.shape, [scheme.outputs], ...(inputGradient ? [x.shape] : [])].map((shape) =>
    heap.output(shape),
  );
  const [dFilter, dBias, dx] = results;
  const sweep = new TiledGemm(heap, scheme);
  const transposed = inputGradient ? sweep.pack(filter, true) : undefined;
  const sums = new FilterMatrices(heap, scheme);
  const biasSums = new BroadcastVector(heap, scheme.outputs);
  const [inputBytes, outputBytes] = [4 * scheme.input.itemSize, 4 * scheme.output.itemSize];
  const masked = relu ? heap.scratch(Math.min(sweep.chunk, x.shape[0]) * outputBytes) : 0;
  for (let item = 0; item < x.shape[0]; item += sweep.chunk) {
    const items = Math.min(sweep.chunk, x.shape[0] - item);
    const [inputAt, outputAt] = [item * inputBytes, item * outputBytes];
    const [given, made] = [heap.address(dy) + outputAt, heap.address(y) + outputAt];
    sweep.backward(relu ? masked : given, items, {
      prepare: ({ offset, bytes }) =>
        heap.kernels.biasGradient(
          masked + offset,
          given + offset,
          made + offset,
          bytes,
          biasSums.address,
          biasSums.bytes,
          relu,
        ),
      toFilter: { x: heap.address(x) + inputAt, sums },
      toInput: transposed && { dx: heap.address(dx) + inputAt, transposed },
    });
  }
  heap.clear(heap.address(dFilter), 4 * filter.size);
  sums.addTo(heap.address(dFilter));
  biasSums.drain(heap.address(dBias));
  return results;
};
