import type { Group } from '@gsub/groups';
import type { FeatureMap } from '../feature-map.js';
import { mapRows } from '../ops/map-rows.js';
import { fromTable, type RowMap } from '../ops/row-map.js';
import { turningWindowTable, windowOffsets } from '../ops/window.js';

const latest = new WeakMap<Group, { size: number; rows: RowMap }>();

/** The mean over a periodic window of `size` points along each axis, equivariant to the bit. A size of 1 returns `map` itself. */
export function averageWindow(map: FeatureMap, size: number): FeatureMap {
  if (size === 1) return map;
  const { group, values } = map;
  let known = latest.get(group);
  if (known?.size !== size) {
    const offsets = windowOffsets(group.shape.map(() => size));
    const weights = offsets.map(() => 1 / offsets.length);
    known = {
      size,
      rows: fromTable(turningWindowTable(group, offsets), group.order, offsets.length, weights),
    };
    latest.set(group, known);
  }
  return { group, values: mapRows(values, known.rows, values.shape) };
}
