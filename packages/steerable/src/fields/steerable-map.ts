// A field f is kept as φ(u, h) = ρ(h)⁻¹·f(u), for each rotation or reflection h of the grid. Moving the image then only moves these values.
import { orderFreeMean } from '@gsub/gconv/internal';
import type { Group, PointGroup } from '@gsub/groups';
import type { FeatureMap } from '@gsub/subsampling';
import { layoutOf, mapLayout, mapShape, scoped } from '@gsub/subsampling/internal';
import { range } from '@gsub/support/internal';
import { registerGradients } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import { assertSymmetry, assertType, type Block, blockOf, FieldType } from './field-type.js';

/** A feature map on p4 or p4m that knows its fields. `subsample`, `upsample` and `move` take it, and keep its type. */
export interface SteerableMap extends FeatureMap {
  readonly type: FieldType;
}

/** Each frame of the grid, as a member of `symmetry`. */
export function framesOf(call: string, group: Group, symmetry: PointGroup): number[] {
  const wanted = symmetry.hasReflections ? 'p4m' : 'p4';
  if (group?.name !== wanted)
    throw new RangeError(`${call}: fields of ${symmetry} live on ${wanted}, and not on ${group}.`);
  return group.fibre.matrices.map((matrix) => symmetry.indexOf(matrix));
}

/** Checks that `map` is steerable, and has the `expected` fields. */
export function assertFields(call: string, map: SteerableMap, expected?: FieldType): void {
  if (!(map?.type instanceof FieldType))
    throw new TypeError(
      `${call}: expected a steerable map. Make one with SteerableLifting or steerableMap().`,
    );
  if (expected && !map.type.equals(expected))
    throw new RangeError(`${call}: it takes ${expected}, but got ${map.type}.`);
  framesOf(call, map.group, map.type.symmetry);
  const { channels } = mapLayout(call, map);
  if (channels !== map.type.channels)
    throw new RangeError(
      `${call}: ${map.type} has ${map.type.channels} channels, but the map has ${channels}.`,
    );
}

const joined = (parts: tf.Tensor[], axis: number): tf.Tensor =>
  parts.length === 1 ? parts[0] : tf.concat(parts, axis);

function splitRows(values: tf.Tensor, sizes: number[]): tf.Tensor[] {
  registerGradients();
  const rows = tf.reshape(values, [-1, values.shape[values.rank - 1]]);
  return sizes.length === 1 ? [rows] : tf.split(rows, sizes, 1);
}

/** Each block's values, as [batch × points × frames, width, count]. Call it in a tidy. */
export const blocksIn = ({ values, type: { blocks } }: SteerableMap): tf.Tensor[] =>
  splitRows(
    values,
    blocks.map(({ width, count }) => width * count),
  ).map((rows, i) => tf.reshape(rows, [-1, blocks[i].width, blocks[i].count]));

/** Undoes `blocksIn`. */
function fromBlocks(group: Group, type: FieldType, batch: number, parts: readonly tf.Tensor[]): SteerableMap {
  const rows = parts.map((part) => tf.reshape(part, [batch * group.order, -1]));
  return { group, type, values: tf.reshape(joined(rows, 1), mapShape(group, batch, type.channels)) };
}

/** Applies a function to each block. It must keep the number of values. */
export const mapBlocks = (
  map: SteerableMap,
  change: (values: tf.Tensor, block: Block, index: number) => tf.Tensor,
): SteerableMap =>
  scoped(() =>
    fromBlocks(
      map.group,
      map.type,
      map.values.shape[0],
      blocksIn(map).map((values, i) => change(values, map.type.blocks[i], i)),
    ),
  );

/** [size, frames × width], from a field's components to what the frames keep. Its entries are 0 and ±1, so that products with it are exact. */
const viewsOf = ({ representation, size, width }: Block, frames: readonly number[]): number[][] =>
  range(size).map((component) => frames.flatMap((frame) => representation[frame][component].slice(0, width)));

/**
 * Marks numbers on a grid as fields.
 * @param values float32 [batch, height, width, type.size]. The fields follow one another, each with its components together.
 * @returns A map whose `values` you dispose of.
 * @example
 * const wind = steerableMap(p4([8, 8]), FieldType.vector(cyclic(8)), tf.ones([1, 8, 8, 2]));
 */
export function steerableMap(group: Group, type: FieldType, values: tf.Tensor): SteerableMap {
  assertType('steerableMap', 'the type', type);
  const frames = framesOf('steerableMap', group, type.symmetry);
  const { batch, channels, domain } = layoutOf('steerableMap', values, group);
  if (channels !== type.size || domain !== 'grid')
    throw new RangeError(
      `steerableMap: ${type} needs a tensor with ${type.size} channels, but got ${channels}.`,
    );
  return scoped(() => {
    const parts = splitRows(
      values,
      type.blocks.map(({ size, count }) => size * count),
    ).map((rows, i) => {
      const block = type.blocks[i];
      const seen = tf.matMul(tf.reshape(rows, [-1, block.size]), tf.tensor2d(viewsOf(block, frames)));
      return tf.transpose(tf.reshape(seen, [-1, block.count, frames.length * block.width]), [0, 2, 1]);
    });
    return fromBlocks(group, type, batch, parts);
  });
}

/** From [points × frames, width, count] to [points × count, size]. */
function componentsOf(values: tf.Tensor, block: Block, frames: readonly number[]): tf.Tensor {
  const { count, width, size } = block;
  const kept = frames.length * width;
  const rows = tf.reshape(tf.transpose(tf.reshape(values, [-1, kept, count]), [0, 2, 1]), [-1, kept]);
  const views = viewsOf(block, frames);
  if (block.isRegular) return tf.matMul(rows, tf.tensor2d(views), false, true);
  // Each frame has the whole field, with its own rounding. Their mean favours none.
  const apart = frames.flatMap((_, frame) =>
    views.map((row) => row.map((entry, i) => (Math.floor(i / width) === frame ? entry : 0))),
  );
  return orderFreeMean(
    tf.reshape(tf.matMul(rows, tf.tensor2d(apart), false, true), [-1, frames.length, size]),
  );
}

/**
 * A map's fields as plain numbers, which undoes `steerableMap`. They turn with the image to the bit.
 * @returns [batch, height, width, map.type.size], which you dispose of.
 * @example
 * const arrows = fieldValues(steerableMap(p4([8, 8]), FieldType.vector(cyclic(8)), tf.ones([1, 8, 8, 2])));
 */
export function fieldValues(map: SteerableMap): tf.Tensor {
  assertFields('fieldValues', map);
  const { group, type, values } = map;
  const frames = framesOf('fieldValues', group, type.symmetry);
  return tf.tidy(() => {
    const parts = blocksIn(map).map((own, i) => {
      const block = type.blocks[i];
      return tf.reshape(componentsOf(own, block, frames), [-1, block.size * block.count]);
    });
    return tf.reshape(joined(parts, 1), [values.shape[0], ...group.shape, type.size]);
  });
}

/**
 * The fields of several maps side by side, as for a skip connection. Its type is theirs, joined by `plus`.
 * @returns A map whose `values` you dispose of.
 * @example
 * const wind = steerableMap(p4([8, 8]), FieldType.vector(cyclic(8)), tf.ones([1, 8, 8, 2]));
 * const both = concatenate([wind, wind]);
 */
export function concatenate(maps: readonly SteerableMap[]): SteerableMap {
  const [first] = maps;
  for (const map of maps.length > 0 ? maps : [first]) {
    assertFields('concatenate', map);
    if (!map.group.equals(first.group) || map.values.shape[0] !== first.values.shape[0])
      throw new RangeError(
        `concatenate: the maps have ${first.values.shape[0]} items on ${first.group}, and ${map.values.shape[0]} on ${map.group}.`,
      );
  }
  const type = maps.map((map) => map.type).reduce((sum, next) => sum.plus(next));
  return scoped(() => {
    const all = maps.flatMap((map) =>
      blocksIn(map).map((values, i) => ({ key: map.type.blocks[i].key, values })),
    );
    const parts = type.blocks.map(({ key }) =>
      joined(
        all
          .filter((own) => own.key === key)
          .map(({ values }) => tf.reshape(values, [-1, values.shape[2] as number])),
        1,
      ),
    );
    return fromBlocks(first.group, type, first.values.shape[0], parts);
  });
}

/**
 * The same fields, for layers that keep only a subgroup: fewer orientations, or no reflections. A regular field becomes several.
 * @returns A map whose `values` you dispose of. Without the reflections it is on p4.
 * @example
 * const ones = steerableMap(p4m([8, 8]), FieldType.regular(dihedral(8)), tf.ones([1, 8, 8, 16]));
 * const { type } = restrict(ones, cyclic(4)); // 4 regular of C4
 */
export function restrict(map: SteerableMap, subgroup: PointGroup): SteerableMap {
  assertFields('restrict', map);
  assertSymmetry('restrict', subgroup);
  const { symmetry, blocks } = map.type;
  if (!symmetry.contains(subgroup))
    throw new RangeError(`restrict: ${subgroup} is not a subgroup of ${symmetry}.`);
  const members = subgroup.matrices.map((matrix) => symmetry.indexOf(matrix));
  const group = map.group.subgroup({ fibre: subgroup.hasReflections ? 'p4m' : 'p4' });
  // The subgroup permutes each of its right cosets among itself.
  const cosets = range(symmetry.order)
    .map((leader) => members.map((member) => symmetry.table[member][leader]))
    .filter((coset) => coset[0] === Math.min(...coset));
  return scoped(() => {
    const plain = splitRows(
      fieldValues(map),
      blocks.map(({ size, count }) => size * count),
    );
    const parts = blocks.map(({ name, representation, count, size, isRegular }, i) => {
      const block = isRegular
        ? blockOf(subgroup, name, subgroup.regular(), count * cosets.length)
        : blockOf(
            subgroup,
            name,
            members.map((member) => representation[member]),
            count,
          );
      const order = isRegular ? cosets.flat() : range(size);
      const sorted = tf.matMul(
        tf.reshape(plain[i], [-1, size]),
        tf.tensor2d(range(size).map((from) => order.map((own) => Number(own === from)))),
      );
      return steerableMap(
        group,
        new FieldType(subgroup, [block]),
        tf.reshape(sorted, [-1, ...group.shape, size * count]),
      );
    });
    return concatenate(parts);
  });
}
