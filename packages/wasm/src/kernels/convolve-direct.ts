import type { ConvolveAttrs } from '@gsub/gconv/internal';
import { BroadcastVector } from '../broadcast-vector.js';
import { Direct } from '../direct.js';
import type { HeapKernel } from '../heap.js';

export const convolveDirect: HeapKernel<ConvolveAttrs> = (
  heap,
  { x, filter, bias },
  { plan, relu, shape },
) => {
  const [inputs, outputs] = filter.shape.slice(-2);
  const [inputBytes, outputBytes] = [inputs, outputs].map((channels) => 4 * channels * plan.fine.order);
  const y = heap.output(shape);
  const direct = new Direct(heap, plan, filter.shape.slice(0, 2), inputs, outputs).pack(filter, false);
  const biases = new BroadcastVector(heap, outputs, heap.address(bias));
  for (let item = 0; item < x.shape[0]; item++) {
    const to = heap.address(y) + item * outputBytes;
    direct.forward(heap.address(x) + item * inputBytes, to);
    heap.kernels.addBias(to, outputBytes, biases.address, biases.bytes, relu ? 0 : -Infinity);
  }
  return y;
};

export const convolveDirectGradients: HeapKernel<ConvolveAttrs> = (
  heap,
  { x, filter, y, dy },
  { plan, relu, inputGradient },
) => {
  const [window, [inputs, outputs]] = [filter.shape.slice(0, 2), filter.shape.slice(-2)];
  const [inputBytes, outputBytes] = [inputs, outputs].map((channels) => 4 * channels * plan.fine.order);
  const results = [filter.shape, [outputs], ...(inputGradient ? [x.shape] : [])].map((shape) =>
    heap.output(shape),
  );
  const [dFilter, dBias, dx] = results;
  const toFilter = new Direct(heap, plan, window, inputs, outputs).clearGradient();
  const toInput = dx && new Direct(heap, plan, window, outputs, inputs).pack(filter, true);
  const [biasSums, masked] = [new BroadcastVector(heap, outputs), heap.spare(outputBytes)];
  for (let item = 0; item < x.shape[0]; item++) {
    const [given, made] = [dy, y].map((tensor) => heap.address(tensor) + item * outputBytes);
    heap.kernels.biasGradient(masked, given, made, outputBytes, biasSums.address, biasSums.bytes, relu);
    toFilter.addGradient(heap.address(x) + item * inputBytes, relu ? masked : given);
    toInput?.forward(relu ? masked : given, heap.address(dx) + item * inputBytes);
  }
  toFilter.writeGradient(heap.address(dFilter));
  biasSums.drain(heap.address(dBias));
  return results;
};
