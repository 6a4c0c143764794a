import { constant } from '@gsub/train/internal';
import * as tf from '@tensorflow/tfjs-core';

/** An invertible map of each value. Values are [count, 1], and `settings` is [count, size]. All zeros give the identity. */
export interface Flow {
  readonly size: number;
  /** Towards the noise, with the log of the slope. */
  normalise(y: tf.Tensor, settings: tf.Tensor): { value: tf.Tensor; logSlope: tf.Tensor };
  /** Towards the data. It has no gradient. */
  generate(noise: tf.Tensor, settings: tf.Tensor): tf.Tensor;
}

/** One transition scales by at most e to this power, so that a wild step cannot overflow the next. */
const MOST_LOG_SCALE = 6;

function shiftAndLogScale(settings: tf.Tensor): tf.Tensor[] {
  const [shift, raw] = tf.split(settings, 2, 1);
  return [shift, tf.mul(tf.tanh(tf.mul(raw, 1 / MOST_LOG_SCALE)), MOST_LOG_SCALE)];
}

export const linearFlow: Flow = {
  size: 2,
  normalise(y, settings) {
    const [shift, logScale] = shiftAndLogScale(settings);
    const logSlope = tf.neg(logScale);
    return { value: tf.mul(tf.sub(y, shift), tf.exp(logSlope)), logSlope };
  },
  generate(noise, settings) {
    const [shift, logScale] = shiftAndLogScale(settings);
    return tf.add(tf.mul(noise, tf.exp(logScale)), shift);
  },
};

/** The spline bends −BOUND to BOUND, and is the identity beyond. */
const BOUND = 4;
/** The least share of a bin, times the number of bins, and the least slope at a knot. */
const LEAST = 0.01;

type Bin = Record<'left' | 'width' | 'bottom' | 'height' | 'slope' | 'first' | 'bend' | 'clipped', tf.Tensor>;

/** The bin that holds each value, sought along the spline's input (`left`) or its output (`bottom`). */
function binOf(values: tf.Tensor, settings: tf.Tensor, bins: number, along: 'left' | 'bottom'): Bin {
  const table = (entry: (i: number, j: number) => number): tf.Tensor =>
    tf.tensor(
      new Float32Array(bins * bins).map((_, k) => entry(Math.floor(k / bins), k % bins)),
      [bins, bins],
    );
  const [rawWidths, rawHeights, rawSlopes] = tf.split(settings, [bins, bins, bins - 1], 1);
  const [widths, heights] = [rawWidths, rawHeights].map((raw) =>
    tf.add(tf.mul(tf.softmax(raw), 2 * BOUND * (1 - LEAST)), (2 * BOUND * LEAST) / bins),
  );
  const inner = tf.add(tf.softplus(tf.add(rawSlopes, Math.log(Math.expm1(1 - LEAST)))), LEAST);
  const clipped = tf.clipByValue(values, -BOUND, BOUND);
  const from = constant(() => {
    const starts = tf.matMul(
      along === 'left' ? widths : heights,
      table((i, j) => Number(i < j)),
    );
    // 1 for each bin that starts at or before the value.
    return tf.sub(1, tf.step(tf.sub(starts, tf.add(clipped, BOUND))));
  });
  const before = constant(() =>
    tf.matMul(
      from,
      table((i, j) => Number(i === j + 1)),
    ),
  );
  const own = tf.sub(from, before);
  const total = (terms: tf.Tensor, mask: tf.Tensor): tf.Tensor => tf.sum(tf.mul(terms, mask), 1, true);
  const [width, height] = [total(widths, own), total(heights, own)];
  const [first, last] = [
    [1, 0],
    [0, 1],
  ].map((ends) => total(tf.pad(inner, [[0, 0], ends as [number, number]], 1), own));
  const slope = tf.div(height, width);
  const [left, bottom] = [widths, heights].map((sizes) => tf.sub(total(sizes, before), BOUND));
  return {
    left,
    width,
    bottom,
    height,
    slope,
    first,
    bend: tf.sub(tf.add(first, last), tf.mul(slope, 2)),
    clipped,
  };
}

/** A rational-quadratic spline (Durkan et al., 2019). */
export const bareSplineFlow = (bins: number): Flow => ({
  size: 3 * bins - 1,
  normalise(y, settings) {
    const { left, width, bottom, height, slope, first, bend, clipped } = binOf(y, settings, bins, 'left');
    const t = tf.clipByValue(tf.div(tf.sub(clipped, left), width), 0, 1);
    const [square, rise] = [tf.square(t), tf.sub(slope, first)];
    const below = tf.add(slope, tf.mul(bend, tf.sub(t, square)));
    const above = tf.add(tf.mul(rise, square), tf.mul(first, t));
    const steepness = tf.add(tf.add(tf.mul(bend, square), tf.mul(tf.mul(rise, 2), t)), first);
    return {
      value: tf.add(tf.add(bottom, tf.div(tf.mul(height, above), below)), tf.sub(y, clipped)),
      logSlope: tf.log(tf.mul(steepness, tf.square(tf.div(slope, below)))),
    };
  },
  generate(noise, settings) {
    const { left, width, bottom, height, slope, first, bend, clipped } = binOf(
      noise,
      settings,
      bins,
      'bottom',
    );
    // The root of a·t² + b·t − c, in the form that does not cancel.
    const share = tf.clipByValue(tf.div(tf.sub(clipped, bottom), height), 0, 1);
    const b = tf.sub(first, tf.mul(share, bend));
    const [a, c] = [tf.sub(slope, b), tf.mul(slope, share)];
    const t = tf.div(
      tf.mul(c, 2),
      tf.add(b, tf.sqrt(tf.relu(tf.add(tf.square(b), tf.mul(tf.mul(a, c), 4))))),
    );
    return tf.add(tf.add(left, tf.mul(t, width)), tf.sub(noise, clipped));
  },
});

/** A linear flow, and behind it the spline, which then needs no scale of its own. */
export function splineFlow(bins: number): Flow {
  const spline = bareSplineFlow(bins);
  const sizes = [linearFlow.size, spline.size];
  return {
    size: sizes[0] + sizes[1],
    normalise(y, settings) {
      const [forLine, forSpline] = tf.split(settings, sizes, 1);
      const scaled = linearFlow.normalise(y, forLine);
      const { value, logSlope } = spline.normalise(scaled.value, forSpline);
      return { value, logSlope: tf.add(scaled.logSlope, logSlope) };
    },
    generate(noise, settings) {
      const [forLine, forSpline] = tf.split(settings, sizes, 1);
      return linearFlow.generate(spline.generate(noise, forSpline), forLine);
    },
  };
}
