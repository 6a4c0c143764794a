// Takes batch effects out of the objects' vectors, by giving each batch's controls the centre and the spread of all the controls.
import { mean, nthLeast } from '@gsub/support/internal';
import { varianceOf } from './moments.js';

/** Along each axis. */
export interface Spread {
  readonly centre: Float32Array;
  /** Within a batch. */
  readonly deviation: Float32Array;
}

/** value · gain + shift, along each axis. */
export interface BatchCorrection {
  readonly gain: Float32Array;
  readonly shift: Float32Array;
}

const CLIPPED = 0.01;

/** Of the values along an axis, with the outermost clipped so that debris does not sway them. */
function momentsOf(rows: readonly Float32Array[], axis: number): { centre: number; variance: number } {
  const own = new Float32Array(rows.map((row) => row[axis]));
  const [low, high] = [CLIPPED, 1 - CLIPPED].map((share) =>
    nthLeast(own, Math.round(share * (own.length - 1))),
  );
  const clipped = own.map((value) => Math.max(low, Math.min(high, value)));
  return { centre: mean(clipped), variance: varianceOf(clipped) };
}

/** `batches` has each one's controls. */
export function referenceOf(batches: readonly (readonly Float32Array[])[]): Spread {
  const axes = Array.from(batches[0][0], (_, axis) => batches.map((rows) => momentsOf(rows, axis)));
  return {
    centre: Float32Array.from(axes, (own) => mean(own.map(({ centre }) => centre))),
    deviation: Float32Array.from(axes, (own) => Math.sqrt(mean(own.map(({ variance }) => variance)))),
  };
}

/** Takes off a difference what sampling alone would give, as James and Stein's estimator does. */
const shrunk = (difference: number, noise: number): number =>
  difference ** 2 > noise ? difference - noise / difference : 0;

/** Means, and not medians: among several kinds of object, an axis's median jumps from one kind to the next. */
export function fitBatch(controls: readonly Float32Array[], reference: Spread): BatchCorrection {
  const [gain, shift] = [0, 1].map(() => new Float32Array(reference.centre.length));
  for (let axis = 0; axis < gain.length; axis++) {
    const { centre, variance } = momentsOf(controls, axis);
    const ratio = Math.log(reference.deviation[axis] / Math.sqrt(variance));
    gain[axis] = Number.isFinite(ratio)
      ? Math.min(2, Math.max(0.5, Math.exp(shrunk(ratio, 2 / controls.length))))
      : 1;
    const from = reference.centre[axis] + shrunk(centre - reference.centre[axis], variance / controls.length);
    shift[axis] = reference.centre[axis] - gain[axis] * from;
  }
  return { gain, shift };
}

/** The rows as one array. One whose batch has no correction stays as it is. */
export function correctBatches(
  rows: readonly Float32Array[],
  correctionOf: (object: number) => BatchCorrection | undefined,
): Float32Array {
  const { length } = rows[0];
  const corrected = new Float32Array(rows.length * length);
  for (const [object, row] of rows.entries()) {
    const own = correctionOf(object);
    corrected.set(
      own ? row.map((value, axis) => value * own.gain[axis] + own.shift[axis]) : row,
      object * length,
    );
  }
  return corrected;
}
