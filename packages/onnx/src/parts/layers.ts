// Feature maps are [batch, frames × channels, height, width], so a group convolution is a plain one with its filter repeated in turned places.
import type { Fibre } from '@gsub/groups';
import { range } from '@gsub/support/internal';
import type { HostTensor, HostTensors } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import { floats, type Graph, ints, weight } from '../graph.js';

export interface Filter {
  /** [kernel, kernel, frames or 1, inputs, outputs] */
  readonly filter: HostTensor;
  readonly bias: HostTensor;
}

export const filterIn = (weights: HostTensors, name: string): Filter => ({
  filter: weights[`${name}.filter`],
  bias: weights[`${name}.bias`],
});

/** A steerable layer's, expanded from its basis. */
export function expanded(expand: () => Record<'filter' | 'bias', tf.Tensor>): Filter {
  const tensors = expand();
  const [filter, bias] = [tensors.filter, tensors.bias].map((tensor) => ({
    shape: tensor.shape,
    values: tensor.dataSync<'float32'>(),
  }));
  tf.dispose(tensors);
  return { filter, bias };
}

interface Options {
  readonly fibre: Fibre;
  /** The input's sides, where its edges are periodic. Otherwise they are zero. */
  readonly periods?: readonly number[];
  readonly stride?: number;
  readonly relu?: boolean;
  /** How many of the output's frames are wanted. Default: all. */
  readonly frames?: number;
}

/** y(t, h) = Σ x(t + h·d, h·s) · w[d, s] */
export function convolve(graph: Graph, x: string, { filter, bias }: Filter, options: Options): string {
  const { fibre, periods, stride = 1, relu = true, frames = fibre.order } = options;
  const [kernel, , given, inputs, outputs] = filter.shape;
  const reach = kernel >> 1;
  const plain = new Float32Array(frames * outputs * given * inputs * kernel ** 2);
  for (const h of range(frames))
    for (const tap of range(kernel ** 2)) {
      const [row, column] = fibre.matrices[h].map(
        (line) => reach + line[0] * (Math.floor(tap / kernel) - reach) + line[1] * ((tap % kernel) - reach),
      );
      for (const s of range(given)) {
        const read = given === 1 ? 0 : fibre.table[h][s];
        for (let i = 0; i < inputs; i++)
          for (let o = 0; o < outputs; o++)
            plain[
              (((h * outputs + o) * given * inputs + read * inputs + i) * kernel + row) * kernel + column
            ] = filter.values[((tap * given + s) * inputs + i) * outputs + o];
      }
    }
  const wrap = (input: string, size: number, axis: number): string =>
    graph.op('Gather', [input, ints(range(size + 2 * reach).map((i) => (i - reach + reach * size) % size))], {
      axis: axis + 2,
    });
  const padded = reach > 0 && periods ? periods.reduce(wrap, x) : x;
  const y = graph.op(
    'Conv',
    [
      padded,
      floats(plain, [frames * outputs, given * inputs, kernel, kernel]),
      floats(range(frames).flatMap(() => [...bias.values])),
    ],
    { strides: [stride, stride], pads: new Array(4).fill(periods ? 0 : reach) },
  );
  return relu ? graph.op('Relu', [y]) : y;
}

export function dense(graph: Graph, x: string, weights: HostTensors, name: string): string {
  return graph.add(graph.matMul(x, weight(weights[`${name}.weight`])), weight(weights[`${name}.bias`]));
}

/** The two dense layers that every classifier ends in. */
export function probabilities(graph: Graph, features: string, weights: HostTensors): string {
  const hidden = graph.op('Relu', [dense(graph, features, weights, 'hidden')]);
  return graph.op('Softmax', [dense(graph, hidden, weights, 'logits')], { axis: 1 });
}

/** Each offset the short way round an axis of `size`. */
export const wrapped = (graph: Graph, offsets: string, size: number): string =>
  graph.sub(offsets, graph.mul(size, graph.op('Floor', [graph.add(graph.div(offsets, size), 0.5)])));
