import { type Element, type Group, permutation } from '@gsub/groups';
import { derived, derivedFromTensor } from '@gsub/replay/internal';
import { anyOf, checkSettings } from '@gsub/support/internal';
import { type FeatureMap, type MapLike, mapLayout, mapShape, move, perItem } from '../feature-map.js';
import { strongest } from '../finders/pose-finder.js';
import { Search } from '../frames/find-frames.js';
import { mapRows } from '../ops/map-rows.js';
import { scoped } from '../ops/ops.js';
import { fromTable, joinTables, type RowMap, transposeRows } from '../ops/row-map.js';
import { neighbourTable } from '../ops/window.js';
import { averageWindow } from './average-window.js';

/** Which coset of a subgroup of `group` each item was sampled on. */
export interface Cosets {
  readonly group: Group;
  readonly representatives: readonly Element[];
}

/** The paper's pair (pK, f_b): features k ↦ f(p̄k) on a subgroup K, and the coset that they came from. */
export interface Subsampled<T extends FeatureMap = FeatureMap> {
  readonly features: MapLike<T>;
  readonly cosets: Cosets;
}

function checkSubgroup(call: string, group: Group, subgroup: Group): void {
  if (!group.contains(subgroup)) throw new RangeError(`${call}: ${subgroup} is not a subgroup of ${group}.`);
}

/** For each element of `subgroup`, its index in `group`. */
function inclusion(group: Group, subgroup: Group): Int32Array {
  const steps = subgroup.stride.map((step, axis) => step / group.stride[axis]);
  const positions = neighbourTable(group.shape, subgroup.shape, steps, [steps.map(() => 0)], 'periodic');
  const members = subgroup.fibre.matrices.map((matrix) => group.fibre.indexOf(matrix));
  return new Int32Array(subgroup.order).map(
    (_, k) => positions[Math.floor(k / members.length)] * group.fibre.order + members[k % members.length],
  );
}

function sampling(group: Group, subgroup: Group, representatives: readonly Element[]): RowMap {
  const members = inclusion(group, subgroup);
  const tables = representatives.map((p) => {
    const moved = permutation(group, p, 'group');
    return members.map((k) => moved[k]);
  });
  return fromTable(joinTables(tables, group.order), representatives.length * group.order);
}

/**
 * Samples a feature map on the coset of `subgroup` that holds each item's pose, so that the choice moves with the input.
 * `rest` is the pose seen from that coset: pass it to the next layer to have all layers share one pose.
 *
 * Without `poses` it takes the strongest element, which reads the map back and blocks. On WebGPU, pass the poses
 * from `findFrames` instead.
 * @returns `features` on the subgroup, whose `values` you dispose of, and each item's coset.
 * @example
 * const { features, cosets } = subsample(map, G.subgroup({ stride: 2 }));
 */
export function subsample<T extends FeatureMap = FeatureMap>(
  map: T,
  subgroup: Group,
  poses?: readonly Element[],
): Subsampled<T> & { readonly rest: readonly Element[] } {
  const layout = mapLayout('subsample', map);
  const { group, values } = map;
  checkSubgroup('subsample', group, subgroup);
  const find = (floats: Float32Array): readonly Element[] => {
    const search = new Search('subsample', group, layout, floats);
    return search.finish(strongest(search.views)).poses;
  };
  const parts = derived(perItem('subsample', poses ?? derivedFromTensor(values, find), layout.batch), (all) =>
    all.map((pose) => subgroup.split(pose)),
  );
  const representatives = derived(parts, (all) => all.map((part) => part.representative));
  const sampled = mapRows(
    values,
    derived(representatives, (all) => sampling(group, subgroup, all)),
    mapShape(subgroup, layout.batch, layout.channels),
  );
  return {
    features: { ...map, group: subgroup, values: sampled },
    cosets: { group, representatives },
    rest: derived(parts, (all) => all.map((part) => part.rest)),
  };
}

export interface UpsampleOptions {
  /** Then average over a window of this many points along each axis, which fills the zeros. Default 1: none. */
  smooth?: number;
}

/**
 * Puts features back on their coset, with zeros elsewhere.
 * @returns A map on `cosets.group`, whose `values` you dispose of.
 * @example
 * const { features, cosets } = subsample(map, G.subgroup({ stride: 2 }));
 * const full = upsample(features, cosets, { smooth: 2 });
 */
export function upsample<T extends FeatureMap = FeatureMap>(
  features: T,
  cosets: Cosets,
  options: UpsampleOptions = {},
): MapLike<T> {
  checkSettings('upsample', options, anyOf('smooth'));
  const { smooth = 1 } = options;
  const { batch, channels } = mapLayout('upsample', features);
  const { group } = cosets;
  checkSubgroup('upsample', group, features.group);
  if (!Number.isInteger(smooth) || smooth < 1) {
    throw new RangeError(`upsample: smooth must be a positive whole number, but got ${smooth}.`);
  }
  const placing = derived(perItem('upsample', cosets.representatives, batch), (all) =>
    transposeRows(sampling(group, features.group, all)),
  );
  return scoped(() => {
    const placed = mapRows(features.values, placing, mapShape(group, batch, channels));
    return { ...features, ...averageWindow({ group, values: placed }, smooth) };
  });
}

/**
 * The action on a subsampled pair (equation 6): the coset becomes g·pK, and the features move by p̄′⁻¹·g·p̄.
 * @returns A pair whose `features.values` you dispose of.
 * @example
 * const moved = moveSubsampled(G.element({ shift: [1, 0] }), subsample(map, G.subgroup({ stride: 2 })));
 */
export function moveSubsampled(
  g: Element | readonly Element[],
  { features, cosets }: Subsampled,
): Subsampled {
  const { group, representatives } = cosets;
  const parts = perItem('moveSubsampled', g, representatives.length).map((element, i) =>
    features.group.split(group.mul(element, representatives[i])),
  );
  return {
    features: move(
      features.group,
      parts.map((part) => part.rest),
      features,
    ),
    cosets: { group, representatives: parts.map((part) => part.representative) },
  };
}
