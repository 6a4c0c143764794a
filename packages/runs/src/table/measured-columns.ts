// The columns that models give, described once for `encode` and `explore`.
import { argMax, joinRows } from '@gsub/support/internal';
import type { Measurement } from '../jobs/measurement.js';
import { POSE_HEADINGS } from '../poses.js';
import { type NewColumn, numbered } from './table.js';

/** Where they fill one array in order already, that is not copied. */
export function vectorsIn(found: readonly Measurement[]): Float32Array {
  const { buffer, byteLength } = found[0].vector;
  const areJoined =
    buffer.byteLength === found.length * byteLength &&
    found.every(({ vector }, i) => vector.buffer === buffer && vector.byteOffset === i * byteLength);
  return areJoined
    ? new Float32Array(buffer)
    : joinRows(
        Float32Array,
        found.map(({ vector }) => vector),
      );
}

export const codeColumn = (found: readonly Measurement[]): NewColumn => ({
  name: 'invariant',
  meaning: "The autoencoder's code, from which it reconstructs the object",
  headings: numbered('z', found[0].vector.length),
  values: vectorsIn(found),
});

/** Those that were found: a baseline has no pose, and only templates give a confidence. `axes` is the grid's number. */
export function poseColumns(found: readonly Measurement[], axes: number): NewColumn[] {
  const columns: NewColumn[] = [];
  if (found[0].pose)
    columns.push({
      name: 'pose',
      meaning:
        "Where the object lies in the model's image, how it is rotated anticlockwise, and 1 if it is reflected",
      unit: POSE_HEADINGS[axes].map((heading, i) =>
        i < axes ? 'pixels' : heading === 'rotate' ? 'degrees' : '',
      ),
      headings: POSE_HEADINGS[axes],
      values: joinRows(
        Float32Array,
        found.map(({ pose = [] }) => pose),
      ),
    });
  if (found[0].confidence !== undefined)
    columns.push({
      name: 'confidence',
      meaning: 'By how much the pose beats the best that is reflected or over 30° away, from 0 to 1',
      values: Float32Array.from(found, ({ confidence = 0 }) => confidence),
    });
  if (found[0].zoom !== undefined)
    columns.push({
      name: 'zoom',
      meaning: 'How many times larger the object is than in its aligned image',
      values: Float32Array.from(found, ({ zoom = 1 }) => zoom),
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
