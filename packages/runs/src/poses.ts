// A pose as a row of a table.
import { type Element, fromQuaternion, toQuaternion } from '@gsub/groups';
import type { AnyGroup } from '@gsub/poses/internal';

/** By the grid's number of axes: for signals, images and volumes. */
export const POSE_HEADINGS: Readonly<Record<number, readonly string[]>> = {
  1: ['column', 'flip'],
  2: ['row', 'column', 'rotate', 'flip'],
  3: ['slice', 'row', 'column', 'q0', 'q1', 'q2', 'q3', 'flip'],
};

export function rowOfPose(motions: AnyGroup, pose: Element): number[] {
  const { shift, matrix } = pose;
  if (shift.length === 1) return [...shift, Number(matrix[0][0] < 0)];
  if (shift.length === 2) {
    const { rotate, flip } = motions.orientation(pose);
    return [...shift, rotate, Number(flip)];
  }
  const { quaternion, flip } = toQuaternion(matrix);
  return [...shift, ...quaternion, Number(flip)];
}

export function poseOfRow(motions: AnyGroup, row: ArrayLike<number>): Element {
  const numbers = Array.from(row);
  const shift = numbers.splice(0, motions.shape.length);
  const flip = (numbers.pop() as number) > 0;
  if (shift.length < 3) return { ...motions.element({ rotate: numbers[0], flip }), shift };
  // The grid's own turns must come back as whole numbers.
  const tidy = (entry: number): number =>
    Math.abs(entry - Math.round(entry)) < 1e-6 ? Math.round(entry) + 0 : entry;
  return { shift, matrix: fromQuaternion(numbers, flip).map((entries) => entries.map(tidy)) };
}
