// Moves one batch's vectors onto another's, by their mutual nearest neighbours (after Haghverdi et al., 2018).
// One shift and scale for a whole batch would not do: vectors lie on a curved sheet, and that lifts the batch off the sheet.
import { meanOf } from '@gsub/arrays/internal';
import { joinRows, range, rowsOf } from '@gsub/support/internal';
import { NearestOf } from './clusters/prototypes.js';

/** Some of a batch's vectors, and how far each moves. Both have a row for each. */
export interface BatchCorrection {
  readonly anchors: Float32Array;
  readonly moves: Float32Array;
}

const [NEIGHBOURS, ROUNDS] = [10, 3];

function nearestAmong(rows: readonly Float32Array[]): (vector: Float32Array) => number[] {
  const search = new NearestOf(rows);
  return (vector) => {
    const scores = search.closeness(vector);
    const best: number[] = [];
    for (let i = 0; i < scores.length; i++) {
      if (best.length === NEIGHBOURS && scores[i] <= scores[best[NEIGHBOURS - 1]]) continue;
      let place = Math.min(best.length, NEIGHBOURS - 1);
      for (; place > 0 && scores[best[place - 1]] < scores[i]; place--) best[place] = best[place - 1];
      best[place] = i;
    }
    return best;
  };
}

/** What moves a vector as its nearest anchors move. The result does not depend on any other vector. */
export function batchCorrector(
  { anchors, moves }: BatchCorrection,
  length: number,
): (vector: Float32Array) => Float32Array {
  const [points, steps] = [anchors, moves].map((all) => rowsOf(all, all.length / length));
  const nearest = nearestAmong(points);
  return (vector) => {
    const near = nearest(vector);
    const moved = vector.slice();
    for (const anchor of near) for (let i = 0; i < length; i++) moved[i] += steps[anchor][i] / near.length;
    return moved;
  };
}

/** Vectors of a batch that the other batch should have the like of. */
export interface BatchSample {
  readonly controls: readonly Float32Array[];
  readonly others: readonly Float32Array[];
}

/** It starts from the difference of the controls' means. Each round then matches the moved vectors with the reference's again. */
export function fitBatch(batch: BatchSample, reference: BatchSample): BatchCorrection {
  const [rows, targets] = [batch, reference].map(({ controls, others }) => [...controls, ...others]);
  const { length } = rows[0];
  const less = (a: ArrayLike<number>, b: ArrayLike<number>): Float32Array =>
    new Float32Array(length).map((_, i) => a[i] - b[i]);
  const amongTargets = nearestAmong(targets);
  let correction = { anchors: rows[0], moves: less(meanOf(reference.controls), meanOf(batch.controls)) };
  for (const _ of range(ROUNDS)) {
    const moved = rows.map(batchCorrector(correction, length));
    const back = targets.map(nearestAmong(moved));
    const matches = moved
      .map((row, own) => ({
        row: rows[own],
        partners: amongTargets(row).filter((other) => back[other].includes(own)),
      }))
      .filter(({ partners }) => partners.length > 0);
    correction = {
      anchors: joinRows(
        Float32Array,
        matches.map(({ row }) => row),
      ),
      moves: joinRows(
        Float32Array,
        matches.map(({ row, partners }) => less(meanOf(partners.map((other) => targets[other])), row)),
      ),
    };
  }
  return correction;
}
