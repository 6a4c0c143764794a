// The U-Net's ops on tensors. They subsample on the coset of the origin, so whoever calls them first puts the pose there.
import { convolve, lift } from '@gsub/gconv';
import { Group, type GroupName } from '@gsub/groups';
import { mapRows, type RowMap, reshape } from '@gsub/subsampling/internal';
import { range } from '@gsub/support/internal';
import * as tf from '@tensorflow/tfjs-core';
import { FIRST, HEAD, type Layer, type Ops, OUTPUTS, STRIDE } from './architecture.js';

export interface Filter {
  readonly filter: tf.Tensor;
  readonly bias: tf.Tensor;
}

/** From a square of this side to one of twice the side, with zeros beyond the edge. */
function enlarging(side: number): RowMap {
  const around = (i: number): number[] => (i % 2 === 0 ? [i / 2] : [(i - 1) / 2, (i + 1) / 2]);
  const [starts, sources, weights] = [[0], [] as number[], [] as number[]];
  for (const rows of range(2 * side).map(around))
    for (const columns of range(2 * side).map(around)) {
      for (const row of rows)
        for (const column of columns) {
          if (row === side || column === side) continue;
          sources.push(row * side + column);
          weights.push(1 / (rows.length * columns.length));
        }
      starts.push(sources.length);
    }
  return {
    sourceCount: side * side,
    starts: Int32Array.from(starts),
    sources: Int32Array.from(sources),
    weights: Float32Array.from(weights),
  };
}

/** There are few sides: that of training's crops, and those of the tiles. */
const levelsBySide = new Map<string, { group: Group; enlarge?: RowMap }[]>();

function levelsOf(name: GroupName, side: number): { group: Group; enlarge?: RowMap }[] {
  const key = `${name} ${side}`;
  const levels =
    levelsBySide.get(key) ??
    range(Math.log2(STRIDE) + 1).map((level) => ({
      group: Group.of(name, [side, side]).subgroup({ stride: 2 ** level }),
      enlarge: level > 0 ? enlarging(side / 2 ** level) : undefined,
    }));
  levelsBySide.set(key, levels);
  return levels;
}

/** Call them in a tidy. */
export function tensorOps(name: GroupName, side: number, filterOf: (layer: Layer) => Filter): Ops<tf.Tensor> {
  const levels = levelsOf(name, side);
  return {
    convolve(values, layer) {
      const { filter, bias } = filterOf(layer);
      if (layer === HEAD) {
        // The first frame has the fields as they lie in the image, so the others need not be worked out.
        const matrix = reshape(filter, [filter.size / OUTPUTS, OUTPUTS]);
        return tf.add(
          tf.matMul(reshape(values, [values.size / matrix.shape[0], matrix.shape[0]]), matrix),
          bias,
        );
      }
      const [{ group }, { group: to }] = [levels[layer.from], levels[layer.to]];
      const options = { bias, relu: layer.relu, border: 'zero', exact: false, to } as const;
      return (
        layer === FIRST
          ? lift(values, filter, group, { ...options, inputGradient: false })
          : convolve({ group, values }, filter, options)
      ).values;
    },
    enlarge(values, from) {
      const [batch, height, width, frames, channels] = values.shape as number[];
      return mapRows(
        values,
        levels[from].enlarge as RowMap,
        [batch, 2 * height, 2 * width, frames, channels],
        frames * channels,
      );
    },
    add: (a, b) => tf.add(a, b),
  };
}
