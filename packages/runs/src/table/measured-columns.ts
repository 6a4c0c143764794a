// The columns that models give, described once for `encode` and `explore`.
import { argMax } from '@gsub/support/internal';
import type { Measurements } from '../jobs/measurements.js';
import { POSE_HEADINGS } from '../poses.js';
import { type NewColumn, numbered } from './table.js';

export const codeColumn = ({ vectors, count }: Measurements): NewColumn => ({
  name: 'invariant',
  meaning: "The autoencoder's code, from which it reconstructs the object",
  headings: numbered('z', vectors.length / count),
  values: vectors,
});

/** Those that were found: a baseline has no pose, and only templates give a confidence. `axes` is the grid's number. */
export function poseColumns(found: Measurements, axes: number): NewColumn[] {
  const { pose, confidence, zoom } = found.columns;
  const columns: NewColumn[] = [];
  if (pose)
    columns.push({
      name: 'pose',
      meaning:
        "Where the object lies in the model's image, how it is rotated anticlockwise, and 1 if it is reflected",
      unit: POSE_HEADINGS[axes].map((heading, i) =>
        i < axes ? 'pixels' : heading === 'rotate' ? 'degrees' : '',
      ),
      headings: POSE_HEADINGS[axes],
      values: pose,
    });
  if (confidence)
    columns.push({
      name: 'confidence',
      meaning: 'By how much the pose beats the best that is reflected or over 30° away, from 0 to 1',
      values: confidence,
    });
  if (zoom)
    columns.push({
      name: 'zoom',
      meaning: 'How many times larger the object is than in its aligned image',
      values: zoom,
    });
  return columns;
}

/** From each object's probability of each class. */
export const likeliest = (rows: readonly Float32Array[], classes: readonly string[]): NewColumn[] => [
  { name: 'predicted', meaning: 'Its likeliest label', values: Int32Array.from(rows, argMax), classes },
  {
    name: 'probability',
    meaning: "That label's probability, from 0 to 1",
    values: Float32Array.from(rows, (row) => row[argMax(row)]),
  },
];
