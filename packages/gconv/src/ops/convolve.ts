import type { Group } from '@gsub/groups';
import { type Border, type FeatureMap, upsample } from '@gsub/subsampling';
import {
  fromTable,
  layoutOf,
  mapLayout,
  mapRows,
  mapShape,
  reshape,
  scoped,
  transposeRows,
  turnOffset,
} from '@gsub/subsampling/internal';
import { anyOf, checkSettings, type SettingRule } from '@gsub/support/internal';
import { registerGradients } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import { isHexagonal, type PlanRequest, planFor, windowOf } from './plan.js';
import { orderFreeMean } from './reductions.js';
import { runPlan } from './run-plan.js';

export interface ConvolveOptions {
  /** [outputs] */
  bias?: tf.Tensor;
  relu?: boolean;
  /** `'periodic'`, the default, keeps every symmetry. The others keep turns and flips about the centre, and lose shifts. */
  border?: Border;
  /**
   * By default a convolution without stride is equivariant to the bit. `false` allows rounding differences and is
   * several times faster for p4 and p4m. Inside a canonical frame it loses nothing.
   */
  exact?: boolean;
  /** `false` treats the input as data: no gradient passes to it, which saves a first layer half of its backward pass. */
  inputGradient?: boolean;
}

export interface ResampleOptions extends ConvolveOptions {
  /**
   * The group of the output. A subgroup makes the convolution strided. A larger group makes it transposed: upsample on
   * the identity's coset, multiply by √index, convolve. Either is equivariant only to the smaller group, up to rounding.
   */
  to?: Group;
}

export const FILTER_OPTIONS: Record<Exclude<keyof ConvolveOptions, 'bias'>, SettingRule> = anyOf(
  'relu',
  'border',
  'exact',
  'inputGradient',
);
const CONVOLVE_OPTIONS = { ...FILTER_OPTIONS, bias: 'any' } as const;
const RESAMPLE_OPTIONS = { ...CONVOLVE_OPTIONS, to: 'any' } as const;

/** Checks a filter [...kernel, fibre, inputs, outputs] against its input, and returns the kernel's size. */
function kernelOf(call: string, filter: tf.Tensor, group: Group, fibre: number, inputs: number): number[] {
  const axes = group.shape.length;
  if (filter.rank === axes + 3 && filter.shape[axes] === fibre && filter.shape[axes + 1] === inputs)
    return filter.shape.slice(0, axes);
  const expected = [...group.shape.map(() => 'kernel'), fibre, inputs, 'outputs'].join(', ');
  throw new RangeError(
    `${call}: the filter must have the shape [${expected}], but has [${filter.shape.join(', ')}].`,
  );
}

function run(
  call: string,
  x: tf.Tensor,
  filter: tf.Tensor,
  shape: number[],
  geometry: Omit<PlanRequest, 'border' | 'exact'>,
  { bias, relu = false, border = 'periodic', exact = true, inputGradient = true }: ConvolveOptions,
): tf.Tensor {
  const outputs = shape[shape.length - 1];
  if (bias && bias.shape.join() !== `${outputs}`)
    throw new RangeError(`${call}: the bias must have the shape [${outputs}], but has [${bias.shape}].`);
  if (!['periodic', 'zero', 'reflect'].includes(border)) {
    throw new RangeError(`${call}: the border must be 'periodic', 'zero' or 'reflect', not '${border}'.`);
  }
  const { fine, coarse, transposed } = geometry;
  // A turn does not map the rhombus of a hexagonal grid to itself, so only its periodic form has a symmetry to keep.
  const symmetric = !transposed && fine.equals(coarse) && (border === 'periodic' || !isHexagonal(fine));
  const plan = planFor(call, { ...geometry, border, exact: exact && symmetric });
  return tf.tidy(() => runPlan(x, filter, bias ?? tf.zeros([outputs]), { plan, relu, shape, inputGradient }));
}

const outputsOf = (filter: tf.Tensor): number => filter.shape[filter.rank - 1];

/**
 * From images to a feature map: y(t, h) = Σ_d x(t + h·d) · w[d]. The filter is [...kernel, 1, inputs, outputs].
 * @param images float32 [batch, ...group.shape, inputs].
 * @returns A map with `outputs` channels, whose `values` you dispose of.
 * @example
 * const lifted = lift(images, tf.ones([3, 3, 1, 3, 4]), G);
 */
export function lift(
  images: tf.Tensor,
  filter: tf.Tensor,
  group: Group,
  options: ResampleOptions = {},
): FeatureMap {
  checkSettings('lift', options, RESAMPLE_OPTIONS);
  const { batch, channels, domain } = layoutOf('lift', images, group);
  if (domain !== 'grid') throw new TypeError('lift: it reads images. For a feature map use convolve().');
  const { to = group } = options;
  if (!group.contains(to)) throw new RangeError(`lift: ${to} is not a subgroup of ${group}.`);
  const geometry = {
    fine: group,
    coarse: to,
    image: true,
    kernel: kernelOf('lift', filter, group, 1, channels),
    transposed: false,
    gain: 1,
  };
  return {
    group: to,
    values: run('lift', images, filter, mapShape(to, batch, outputsOf(filter)), geometry, options),
  };
}

/**
 * y(t, h) = Σ_{d, s} x(t + h·d, h·s) · w[d, s]. The filter is [...kernel, fibre, inputs, outputs], with the fibre of the
 * larger of the two groups.
 * @returns A map with `outputs` channels, whose `values` you dispose of.
 * @example
 * const next = convolve(map, tf.ones([3, 3, G.fibre.order, 4, 8]), { relu: true });
 */
export function convolve(map: FeatureMap, filter: tf.Tensor, options: ResampleOptions = {}): FeatureMap {
  checkSettings('convolve', options, RESAMPLE_OPTIONS);
  const { batch, channels } = mapLayout('convolve', map);
  const { to = map.group } = options;
  const transposed = !map.group.contains(to);
  if (transposed && !to.contains(map.group))
    throw new RangeError(`convolve: neither ${map.group} nor ${to} is a subgroup of the other.`);
  const [fine, coarse] = transposed ? [to, map.group] : [map.group, to];
  const kernel = kernelOf('convolve', filter, fine, fine.fibre.order, channels);
  const geometry = {
    fine,
    coarse,
    image: false,
    kernel,
    transposed,
    gain: transposed ? Math.sqrt(fine.order / coarse.order) : 1,
  };
  const shape = mapShape(to, batch, outputsOf(filter));
  if (!transposed || options.border !== 'reflect')
    return { group: to, values: run('convolve', map.values, filter, shape, geometry, options) };
  // The adjoint of a reflecting convolution does not reflect, so this one case multiplies the zeros.
  return scoped(() => {
    const { values } = upsample(map, { group: to, representatives: new Array(batch).fill(to.identity) });
    return {
      group: to,
      values: run('convolve', values, filter, shape, { ...geometry, coarse: to, transposed: false }, options),
    };
  });
}

/** The mean over h needs only w̄[d] = mean_s w[s·d, s], and is then the adjoint of lifting with w̄. */
function sumOverFibre(filter: tf.Tensor, group: Group, kernel: number[]): tf.Tensor {
  const window = windowOf('project', group, kernel);
  const taps = new Map([...window].map(([tap, offset]) => [String(offset), tap]));
  const { order, inverses } = group.fibre;
  const count = tf.util.sizeFromShape(kernel);
  const targets = new Int32Array(count * order).map((_, slot) => {
    const offset = window.get(Math.floor(slot / order));
    return offset ? (taps.get(String(turnOffset(group, inverses[slot % order], offset))) as number) : -1;
  });
  const [inputs, outputs] = filter.shape.slice(-2);
  return mapRows(
    filter,
    transposeRows(fromTable(targets, count)),
    [count, inputs, outputs],
    inputs * outputs,
  );
}

/**
 * From a feature map to images: `convolve`, averaged over the fibre. The filter is [...kernel, fibre, inputs, outputs].
 * @returns [batch, ...group.shape, outputs], which you dispose of.
 * @example
 * const heatmaps = project(map, tf.ones([3, 3, G.fibre.order, 4, 1]));
 */
export function project(map: FeatureMap, filter: tf.Tensor, options: ConvolveOptions = {}): tf.Tensor {
  checkSettings('project', options, CONVOLVE_OPTIONS);
  const { batch, channels } = mapLayout('project', map);
  const { group } = map;
  const { order } = group.fibre;
  const kernel = kernelOf('project', filter, group, order, channels);
  const shape = [batch, ...group.shape, outputsOf(filter)];
  const sides = { fine: group, coarse: group, kernel };
  return tf.tidy(() => {
    if (options.exact === false && options.border !== 'reflect') {
      const geometry = { ...sides, image: true, transposed: true, gain: 1 / order };
      return run('project', map.values, sumOverFibre(filter, group, kernel), shape, geometry, options);
    }
    registerGradients();
    const geometry = { ...sides, image: false, transposed: false, gain: 1 };
    const all = run('project', map.values, filter, mapShape(group, batch, outputsOf(filter)), geometry, {
      ...options,
      relu: false,
    });
    const images = reshape(
      order === 1 ? all : orderFreeMean(reshape(all, [-1, order, outputsOf(filter)])),
      shape,
    );
    return options.relu ? tf.relu(images) : images;
  });
}
