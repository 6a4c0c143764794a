import { type Domain, type Element, type Group, permutation } from '@gsub/groups';
import { derived } from '@gsub/replay/internal';
import * as tf from '@tensorflow/tfjs-core';
import { mapRows } from './ops/map-rows.js';
import { hasKernel, linear, runKernel } from './ops/ops.js';
import { fromTable, joinTables } from './ops/row-map.js';

/** A batch of functions on a group. `values` is [batch, ...group.shape, group.fibre.order, channels]. */
export interface FeatureMap {
  readonly group: Group;
  readonly values: tf.Tensor;
}

/** What a group moves: a feature map, or images [batch, ...group.shape, channels] (also signals and volumes). */
export type Signal = tf.Tensor | FeatureMap;

/** A signal of the same kind as T. A tensor's rank is not carried along. */
export type Like<T extends Signal> = T extends FeatureMap ? FeatureMap : tf.Tensor;

/** A feature map with all else that T has, such as a steerable map's type. */
export type MapLike<T extends FeatureMap> = FeatureMap & Omit<T, keyof FeatureMap>;

export const isFeatureMap = (x: unknown): x is FeatureMap =>
  typeof x === 'object' && x !== null && 'group' in x && 'values' in x;

export interface Layout {
  readonly values: tf.Tensor;
  readonly domain: Domain;
  readonly batch: number;
  readonly sites: number;
  readonly channels: number;
}

/** Checks that `x` lives on `group`, and says how it is laid out. */
export function layoutOf(call: string, x: Signal, group: Group): Layout {
  const [values, domain] = isFeatureMap(x) ? ([x.values, 'group'] as const) : ([x, 'grid'] as const);
  if (!(values instanceof tf.Tensor)) throw new TypeError(`${call}: expected a tensor or a feature map.`);
  if (isFeatureMap(x) && !x.group.equals(group)) {
    throw new RangeError(`${call}: the feature map is on ${x.group}, not on ${group}.`);
  }
  const expected = domain === 'group' ? [...group.shape, group.fibre.order] : group.shape;
  if (values.shape.slice(1, -1).join() !== expected.join() || values.size === 0) {
    throw new RangeError(
      `${call}: ${group} needs the shape [batch, ${expected.join(', ')}, channels], but got [${values.shape.join(', ')}].`,
    );
  }
  if (values.dtype !== 'float32') {
    throw new TypeError(
      `${call}: expected float32 but got ${values.dtype}. Convert with tf.cast(x, 'float32').`,
    );
  }
  const sites = tf.util.sizeFromShape([...expected]);
  return { values, domain, batch: values.shape[0], sites, channels: values.shape[values.rank - 1] };
}

export const assertLayout = (call: string, x: Signal, group: Group): void => void layoutOf(call, x, group);

/** The feature map that `call` was given, or an error that says how to make one. */
export function mapLayout(call: string, map: FeatureMap): Layout {
  if (isFeatureMap(map)) return layoutOf(call, map, map.group);
  throw new TypeError(`${call}: expected a feature map. Make one with lift() or featureMap(group, values).`);
}

/** A map keeps whatever else it has, such as a steerable one's type. */
export const like = <T extends Signal>(x: T, values: tf.Tensor): Like<T> =>
  (isFeatureMap(x) ? { ...x, values } : values) as Like<T>;

export const mapShape = (group: Group, batch: number, channels: number): number[] => [
  batch,
  ...group.shape,
  group.fibre.order,
  channels,
];

/**
 * Marks `values` as a feature map on `group`, after checking its shape.
 * @param values float32 [batch, ...group.shape, group.fibre.order, channels]. It is not copied.
 * @example
 * const zeros = featureMap(p4([8, 8]), tf.zeros([1, 8, 8, 4, 3]));
 */
export function featureMap(group: Group, values: tf.Tensor): FeatureMap {
  const map = { group, values };
  assertLayout('featureMap', map, group);
  return map;
}

/** One element for each item of a batch, from a list or from one element for all. */
export function perItem(call: string, g: Element | readonly Element[], batch: number): readonly Element[] {
  const elements =
    'shift' in g && !Array.isArray(g) ? new Array<Element>(batch).fill(g) : (g as readonly Element[]);
  if (elements.length === batch) return elements;
  throw new RangeError(`${call}: got ${elements.length} poses for a batch of ${batch}.`);
}

/** Kernel contract: from periodic images `x`, y(u) = x(read·u), with one `read` for each. */
export const MOVE = 'GsubMove';

export interface MoveAttrs {
  readonly reads: readonly Element[];
}

/**
 * (g·x)(u) = x(g⁻¹u), with one element for the whole batch or one for each item.
 * @returns Images or a map of the input's shape, which you dispose of.
 * @example
 * const turned = move(G, G.element({ rotate: 90 }), images);
 */
export function move<T extends FeatureMap & { readonly type: unknown }>(
  group: Group,
  g: Element | readonly Element[],
  x: T,
): T;
export function move<T extends Signal>(group: Group, g: Element | readonly Element[], x: T): Like<T>;
export function move<T extends Signal>(group: Group, g: Element | readonly Element[], x: T): Like<T> {
  const { values, domain, batch, sites } = layoutOf('move', x, group);
  const elements = perItem('move', g, batch);
  const inverseOf = (element: Element): Element => {
    if (group.has(element)) return group.inverse(element);
    throw new RangeError(`move: ${JSON.stringify(element)} is not an element of ${group}.`);
  };
  const inverses = derived(elements, (all) => all.map(inverseOf));
  if (domain === 'grid' && group.stride.every((step) => step === 1) && hasKernel(MOVE)) {
    const read = (reads: readonly Element[]) => (input: tf.Tensor) =>
      runKernel<tf.Tensor>(MOVE, { x: input }, { reads });
    return like(x, linear(values, read(inverses), read(elements)));
  }
  const rows = derived(inverses, (all) => {
    const tables = all.map((inverse) => permutation(group, inverse, domain));
    return fromTable(joinTables(tables, sites), batch * sites);
  });
  return like(x, mapRows(values, rows, values.shape));
}
