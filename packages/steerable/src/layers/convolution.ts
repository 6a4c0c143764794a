import { convolve, lift, type ResampleOptions } from '@gsub/gconv';
import { FILTER_OPTIONS } from '@gsub/gconv/internal';
import type { Group } from '@gsub/groups';
import { assertLayout, scoped } from '@gsub/subsampling/internal';
import { anyOf, checkSettings, pick } from '@gsub/support/internal';
import type { Parameters } from '@gsub/train';
import type * as tf from '@tensorflow/tfjs-core';
import { assertType, FieldType } from '../fields/field-type.js';
import { assertFields, framesOf, type SteerableMap } from '../fields/steerable-map.js';
import { defaultFrequencies } from '../filters/harmonics.js';
import { SteerableFilter } from '../filters/steerable-filter.js';

export interface SteerableOptions<Inputs = FieldType> extends Omit<ResampleOptions, 'bias'> {
  /** The grid of the input: p4 for fields of C_N, and p4m for those of D_N. */
  group: Group;
  inputs: Inputs;
  outputs: FieldType;
  /** The window's side, which is odd. Default 5. */
  kernel?: number;
  /** The highest angular frequency on each ring, from the centre. More learn finer filters, and turn less exactly between quarter turns. Default: [0, 2, 2] for a kernel of 5. */
  frequencies?: readonly number[];
  /** Multiplies the filter's first values, which are He's. Default 1. */
  initialScale?: number;
}

const RESAMPLING = { ...FILTER_OPTIONS, to: 'any' } as const;
const OPTIONS = {
  ...RESAMPLING,
  ...anyOf('group', 'inputs', 'outputs', 'frequencies'),
  kernel: 'count',
  initialScale: 'positive',
} as const;

function filterFor(
  parameters: Parameters,
  name: string,
  options: SteerableOptions,
  isLifting: boolean,
): SteerableFilter {
  const { group, to = group, inputs, outputs, kernel = 5, relu, initialScale = 1 } = options;
  const { symmetry } = outputs;
  if (kernel % 2 === 0)
    throw new RangeError(`${name}: a kernel of ${kernel} has no centre to turn about. Use ${kernel + 1}.`);
  const { frequencies = defaultFrequencies(kernel) } = options;
  if (
    frequencies.length !== (kernel + 1) / 2 ||
    frequencies[0] !== 0 ||
    !frequencies.every((one) => Number.isInteger(one) && one >= 0)
  )
    throw new RangeError(
      `${name}: a kernel of ${kernel} takes frequencies such as [${defaultFrequencies(kernel)}], but got [${frequencies}].`,
    );
  if (inputs.symmetry.name !== symmetry.name)
    throw new RangeError(
      `${name}: the inputs are of ${inputs.symmetry} and the outputs of ${symmetry}. Use restrict() to change the group.`,
    );
  const bent = relu && outputs.blocks.find(({ isPermuted }) => !isPermuted);
  if (bent)
    throw new RangeError(
      `${name}: a ReLU of each component would spoil ${bent.name} fields. Use SteerableRelu after it.`,
    );
  const [frames] = [group, to].map((grid) => framesOf(name, grid, symmetry));
  const window = { symmetry, frames: isLifting ? [0] : frames, kernel, frequencies };
  return new SteerableFilter(parameters, name, window, inputs, outputs, initialScale ** 2 * (relu ? 2 : 1));
}

/**
 * A convolution from images to fields. Each channel of an image is a scalar field.
 * @example
 * const outputs = FieldType.regular(dihedral(8), 4);
 * const lifted = new SteerableLifting(parameters, 'first', { group: G, inputs: 3, outputs, relu: true }).apply(images);
 */
export class SteerableLifting {
  private readonly weights: SteerableFilter;

  constructor(
    parameters: Parameters,
    name: string,
    private readonly options: SteerableOptions<number>,
  ) {
    checkSettings(name, options, { ...OPTIONS, inputs: 'needed count' });
    assertType(name, '`outputs`', options.outputs);
    this.weights = filterFor(
      parameters,
      name,
      { ...options, inputs: FieldType.scalar(options.outputs.symmetry, options.inputs) },
      true,
    );
  }

  /** The filter and the bias that `lift` is given. You dispose of them. */
  expand(): { filter: tf.Tensor; bias: tf.Tensor } {
    return scoped(() => this.weights.expand());
  }

  /** @param images float32 [batch, height, width, inputs] */
  apply(images: tf.Tensor): SteerableMap {
    const { options } = this;
    return scoped(() => {
      const { filter, bias } = this.weights.expand();
      return {
        ...lift(images, filter, options.group, { ...pick(options, RESAMPLING), bias }),
        type: options.outputs,
      };
    });
  }
}

/**
 * A convolution from fields to fields, whose one learned filter serves at every orientation. It is exact to the bit under
 * translations, quarter rotations and reflections, and close under its group's other rotations.
 * @example
 * const [inputs, outputs] = [FieldType.regular(dihedral(8), 4), FieldType.vector(dihedral(8))];
 * const layer = new SteerableConvolution(parameters, 'arrows', { group: G, inputs, outputs });
 */
export class SteerableConvolution {
  private readonly weights: SteerableFilter;

  constructor(
    parameters: Parameters,
    private readonly name: string,
    private readonly options: SteerableOptions,
  ) {
    checkSettings(name, options, OPTIONS);
    for (const side of ['inputs', 'outputs'] as const) assertType(name, `\`${side}\``, options[side]);
    this.weights = filterFor(parameters, name, options, false);
  }

  /** The filter and the bias that `convolve` is given. You dispose of them. */
  expand(): { filter: tf.Tensor; bias: tf.Tensor } {
    return scoped(() => this.weights.expand());
  }

  apply(map: SteerableMap): SteerableMap {
    const { name, options } = this;
    assertFields(name, map, options.inputs);
    assertLayout(name, map, options.group);
    return scoped(() => {
      const { filter, bias } = this.weights.expand();
      return { ...convolve(map, filter, { ...pick(options, RESAMPLING), bias }), type: options.outputs };
    });
  }
}
