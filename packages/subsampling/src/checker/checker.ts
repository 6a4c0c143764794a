import type { Element, Group } from '@gsub/groups';
import { Random, type Seed } from '@gsub/random';
import { checkSettings } from '@gsub/support/internal';
import * as tf from '@tensorflow/tfjs-core';
import { assertLayout, isFeatureMap, type Like, move, type Signal } from '../feature-map.js';
import { type Subsampled, upsample } from '../layers/subsample.js';
import { scoped } from '../ops/ops.js';

type Output = Signal | Subsampled;

/** The checker disposes of whatever the network returns. */
export type Network<T extends Signal> = (x: Like<T>) => Output | Promise<Output>;

export interface CheckOptions {
  /** What a tensor output should do. Default: move with the input if it has the input's grid, else stay. */
  output?: 'invariant' | 'equivariant';
  /** Random shifts to try with each turn and flip. Default 2. */
  shifts?: number;
  /** Try only the turns and flips about the middle, with no shifts. */
  centred?: boolean;
  seed?: Seed;
}

const CHECK_OPTIONS = {
  output: ['invariant', 'equivariant'],
  shifts: 'any',
  centred: [true, false],
  seed: 'any',
} as const;

export interface EquivarianceError {
  /** The largest difference between network(g·x) and g·network(x). NaN where an output is not finite. */
  readonly absolute: number;
  /** `absolute` over the largest output. */
  readonly relative: number;
  /** The element that gave it. */
  readonly worst: Element;
  /** How many elements were tried. */
  readonly elements: number;
}

/** A subsampled pair moves by equation 6 exactly when its upsampling moves as a feature map. */
function asSignal(output: Output): Signal {
  if (output instanceof tf.Tensor || isFeatureMap(output)) return output;
  if (!output?.features)
    throw new TypeError('The network must return a tensor, a feature map or a subsampled pair.');
  const placed = upsample(output.features, output.cosets);
  output.features.values.dispose();
  return placed;
}

const tensorOf = (x: Signal): tf.Tensor => (isFeatureMap(x) ? x.values : x);

async function take(x: Signal): Promise<tf.TypedArray> {
  try {
    return await tensorOf(x).data();
  } finally {
    tensorOf(x).dispose();
  }
}

function shouldMove(y: Signal, group: Group, { output }: CheckOptions): boolean {
  if (output) return output === 'equivariant';
  if (isFeatureMap(y) || y.shape.slice(1, -1).join() === group.shape.join()) return true;
  if (y.rank !== group.shape.length + 2) return false;
  throw new RangeError(
    `measureEquivariance: ${group} cannot move an output of shape [${y.shape.join(', ')}]. ` +
      "Upsample it to the input's size, or pass output: 'invariant'.",
  );
}

/**
 * Measures a network's error under every turn and flip of `group`, each with random shifts.
 * @example
 * const { absolute, worst } = await measureEquivariance((x) => blurPool(x, 1), images, G);
 */
export async function measureEquivariance<T extends Signal>(
  network: Network<T>,
  x: T,
  group: Group,
  options: CheckOptions = {},
): Promise<EquivarianceError> {
  checkSettings('measureEquivariance', options, CHECK_OPTIONS);
  const { shifts = 2, seed = 0 } = options;
  assertLayout('measureEquivariance', x, group);
  if (!Number.isInteger(shifts) || shifts < 1)
    throw new RangeError(`measureEquivariance: shifts must be 1 or more, not ${shifts}.`);
  const random = new Random(seed);
  // The first shift is one step along each axis, which no stride passes by luck.
  const elements = group.fibre.matrices.flatMap((matrix): Element[] =>
    options.centred
      ? [group.element({ matrix })]
      : Array.from({ length: shifts }, (_, i) => ({
          matrix,
          shift: group.shape.map(
            (size, axis) => group.stride[axis] * (i === 0 ? 1 % size : random.integer(size)),
          ),
        })),
  );
  const run = async (g: Element): Promise<Signal> => {
    const input = move(group, g, x);
    try {
      const output = asSignal(await network(input));
      if (tensorOf(output) !== tensorOf(input)) tensorOf(input).dispose();
      return output;
    } catch (error) {
      tensorOf(input).dispose();
      throw error;
    }
  };

  const base = await run(group.identity);
  try {
    const moves = shouldMove(base, group, options);
    let [absolute, largest, worst] = [0, 0, elements[0]];
    for (const g of elements) {
      const expected = await take(scoped(() => (moves ? move(group, g, base) : tf.clone(tensorOf(base)))));
      const actual = await take(await run(g));
      let error = actual.length === expected.length ? 0 : Infinity;
      for (let i = 0; i < expected.length; i++) {
        error = Math.max(error, Math.abs(actual[i] - expected[i]));
        largest = Math.max(largest, Math.abs(expected[i]));
      }
      if (!(error <= absolute) && !Number.isNaN(absolute)) [absolute, worst] = [error, g];
    }
    return { absolute, relative: absolute === 0 ? 0 : absolute / largest, worst, elements: elements.length };
  } finally {
    tensorOf(base).dispose();
  }
}

/**
 * Throws unless the relative error is within `tolerance`, which is 0 by default. NaN fails.
 * @example
 * await assertEquivariant((x) => tf.relu(x), images, G);
 */
export async function assertEquivariant<T extends Signal>(
  network: Network<T>,
  x: T,
  group: Group,
  options: CheckOptions & { tolerance?: number } = {},
): Promise<void> {
  checkSettings('assertEquivariant', options, { ...CHECK_OPTIONS, tolerance: 'any' });
  const { tolerance = 0, ...measuring } = options;
  const { absolute, relative, worst } = await measureEquivariance(network, x, group, measuring);
  if (relative <= tolerance) return;
  const finding = Number.isNaN(absolute)
    ? 'holds NaN or infinity'
    : `is off by ${absolute.toPrecision(3)} (${relative.toPrecision(3)} of its largest value)`;
  throw new Error(`assertEquivariant: under ${JSON.stringify(worst)} of ${group}, the output ${finding}.`);
}
