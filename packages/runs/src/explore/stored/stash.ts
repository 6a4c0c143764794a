// The measurements that a slow stage has made so far, in the draft of its run.
import { packPoses, unpackPoses } from '@gsub/gconv/internal';
import type { Element } from '@gsub/groups';
import { joinRows, rowsOf } from '@gsub/support/internal';
import type { Stash } from '../../jobs/measurement.js';
import type { StageRecord } from './record.js';
import type { Store } from './store.js';

interface Part {
  readonly count: number;
  readonly vectors: Float32Array;
  readonly elements: Int32Array;
  /** Each object's confidence, size and pose. */
  readonly others: Float64Array;
}

/** What was stashed under other inputs than those of `heading` is passed over. `label` tells a stage's stashes apart. */
export function stashIn(store: Store, heading: StageRecord, label: string): Stash {
  const nameOf = (key: string): string => `${heading.name}-${label}-${key}`;
  return {
    read(key) {
      const record = store.drafted(nameOf(key));
      if (record?.inputs !== heading.inputs) return undefined;
      const { count, vectors, elements, others } = record.fitted as Part;
      const [rows, poses] = [rowsOf(vectors, count), unpackPoses(elements, 2)];
      return rowsOf(others, count).map(([confidence, size, ...pose], i) => ({
        vector: rows[i],
        element: poses[i],
        confidence,
        size,
        pose,
      }));
    },
    write(key, found) {
      const fitted: Part = {
        count: found.length,
        vectors: joinRows(
          Float32Array,
          found.map(({ vector }) => vector),
        ),
        elements: packPoses(found.map(({ element }) => element as Element)).values as Int32Array,
        others: Float64Array.from(
          found.flatMap(({ confidence = 0, size = 0, pose = [] }) => [confidence, size, ...pose]),
        ),
      };
      const { method, version, settings, inputs } = heading;
      return store.save({ name: nameOf(key), method, version, settings, inputs, fitted });
    },
  };
}
