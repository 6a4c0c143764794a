import type { Group } from '@gsub/groups';
import type { FeatureMap } from '@gsub/subsampling';
import { assertLayout } from '@gsub/subsampling/internal';
import { anyOf, checkSettings, pick } from '@gsub/support/internal';
import type { Parameters } from '@gsub/train';
import type * as tf from '@tensorflow/tfjs-core';
import { convolve, FILTER_OPTIONS, lift, project, type ResampleOptions } from '../ops/convolve.js';
import { windowOf } from '../ops/plan.js';

export interface LayerOptions extends Omit<ResampleOptions, 'bias'> {
  /** The group of the input. */
  group: Group;
  inputs: number;
  outputs: number;
  /** The window's size on all axes, or on each. Default 3. */
  kernel?: number | readonly number[];
  /** Multiplies the filter's first values, which are He's. Default 1. */
  initialScale?: number;
}

const RESAMPLING = { ...FILTER_OPTIONS, to: 'any' } as const;
const SIZES = anyOf('group', 'inputs', 'outputs', 'kernel', 'initialScale');

interface Weights {
  readonly filter: tf.Variable;
  readonly bias: tf.Variable;
}

/** He's initialisation over the taps that are used. */
function createWeights(
  parameters: Parameters,
  name: string,
  options: LayerOptions,
  fibreOf: (group: Group) => number,
): Weights {
  const { group, to = group, inputs, outputs, kernel = 3, relu, initialScale = 1 } = options;
  const size = typeof kernel === 'number' ? group.shape.map(() => kernel) : kernel;
  if (size.length !== group.shape.length || !size.every((side) => Number.isInteger(side) && side > 0)) {
    throw new RangeError(
      `${name}: the kernel must be a positive whole number, or one for each axis, but got ${kernel}.`,
    );
  }
  const fine = to.contains(group) ? to : group;
  const fanIn = windowOf(name, fine, size).size * fibreOf(fine) * inputs;
  return {
    filter: parameters.create(`${name}.filter`, [...size, fibreOf(fine), inputs, outputs], {
      deviation: initialScale * Math.sqrt((relu ? 2 : 1) / fanIn),
    }),
    bias: parameters.create(`${name}.bias`, [outputs]),
  };
}

/**
 * `lift` with its own filter and bias.
 * @example
 * const lifted = new Lifting(parameters, 'first', { group: G, inputs: 3, outputs: 4, relu: true }).apply(images);
 */
export class Lifting {
  readonly weights: Weights;

  constructor(
    parameters: Parameters,
    name: string,
    private readonly options: LayerOptions,
  ) {
    checkSettings(name, options, { ...SIZES, ...RESAMPLING });
    this.weights = createWeights(parameters, name, options, () => 1);
  }

  apply(images: tf.Tensor): FeatureMap {
    return lift(images, this.weights.filter, this.options.group, {
      ...pick(this.options, RESAMPLING),
      bias: this.weights.bias,
    });
  }
}

/**
 * `convolve` with its own filter and bias.
 * @example
 * const next = new GroupConvolution(parameters, 'second', { group: G, inputs: 4, outputs: 8 }).apply(map);
 */
export class GroupConvolution {
  readonly weights: Weights;

  constructor(
    parameters: Parameters,
    private readonly name: string,
    private readonly options: LayerOptions,
  ) {
    checkSettings(name, options, { ...SIZES, ...RESAMPLING });
    this.weights = createWeights(parameters, name, options, ({ fibre }) => fibre.order);
  }

  apply(map: FeatureMap): FeatureMap {
    assertLayout(this.name, map, this.options.group);
    return convolve(map, this.weights.filter, { ...pick(this.options, RESAMPLING), bias: this.weights.bias });
  }
}

/**
 * `project` with its own filter and bias.
 * @example
 * const heatmaps = new Projection(parameters, 'last', { group: G, inputs: 4, outputs: 1 }).apply(map);
 */
export class Projection {
  readonly weights: Weights;

  constructor(
    parameters: Parameters,
    private readonly name: string,
    private readonly options: Omit<LayerOptions, 'to'>,
  ) {
    checkSettings(name, options, { ...SIZES, ...FILTER_OPTIONS });
    this.weights = createWeights(parameters, name, options, ({ fibre }) => fibre.order);
  }

  apply(map: FeatureMap): tf.Tensor {
    assertLayout(this.name, map, this.options.group);
    return project(map, this.weights.filter, {
      ...pick(this.options, FILTER_OPTIONS),
      bias: this.weights.bias,
    });
  }
}
