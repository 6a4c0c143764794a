import { dot, meanOf, Workspace } from '@gsub/arrays/internal';
import { joinRows, range } from '@gsub/support/internal';

export function softmax(logits: ArrayLike<number>): Float64Array {
  const values = Float64Array.from(logits);
  const top = values.reduce((a, b) => Math.max(a, b));
  let sum = 0;
  for (let i = 0; i < values.length; i++) {
    values[i] = Math.exp(values[i] - top);
    sum += values[i];
  }
  for (let i = 0; i < values.length; i++) values[i] /= sum;
  return values;
}

/** Limited-memory BFGS from 0, with a halving line search. */
function minimise(
  size: number,
  rounds: number,
  evaluate: (x: Float64Array) => { loss: number; gradient: Float64Array },
): Float64Array {
  let x = new Float64Array(size);
  let now = evaluate(x);
  const history: { step: Float64Array; change: Float64Array; curve: number }[] = [];
  for (let round = 0; round < rounds; round++) {
    const way = now.gradient.map((value) => -value);
    const add = (vector: Float64Array, factor: number): number => {
      for (let i = 0; i < size; i++) way[i] += factor * vector[i];
      return factor;
    };
    const factors = history.map(({ step, change, curve }) => add(change, -dot(step, way) / curve));
    add(way, history[0] ? history[0].curve / dot(history[0].change, history[0].change) - 1 : 0);
    for (let i = history.length - 1; i >= 0; i--)
      add(history[i].step, -factors[i] - dot(history[i].change, way) / history[i].curve);
    let step = way;
    let next = evaluate(x.map((value, i) => value + step[i]));
    for (let tries = 0; !(next.loss < now.loss) && tries < 12; tries++) {
      step = step.map((value) => value / 2);
      next = evaluate(x.map((value, i) => value + step[i]));
    }
    if (!(now.loss - next.loss > 1e-6)) break;
    const change = next.gradient.map((value, i) => value - now.gradient[i]);
    if (dot(step, change) > 0) history.unshift({ step, change, curve: dot(step, change) });
    history.length = Math.min(history.length, 8);
    x = x.map((value, i) => value + step[i]);
    now = next;
  }
  return x;
}

/**
 * Multinomial logistic regression on standardised features, with scikit-learn's penalty at C = 1 / `penalty`.
 * Each class gets a row: its weights for the features as they were given, and then its bias.
 */
export function fitLogistic(
  rows: readonly ArrayLike<number>[],
  labels: ArrayLike<number>,
  classes: number,
  penalty = 1,
  rounds = 150,
): Float64Array[] {
  const size = rows[0].length;
  const centre = meanOf(rows);
  const spread = meanOf(rows.map((row) => centre.map((value, i) => (row[i] - value) ** 2))).map(Math.sqrt);
  const floor = 1e-4 * spread.reduce((a, b) => Math.max(a, b));
  const gains = spread.map((value) => (value > floor ? 1 / value : 0));
  const space = new Workspace();
  const data = space.matrix(
    rows.length,
    size + 1,
    joinRows(
      Float32Array,
      rows.map((row) => [...centre.map((value, i) => (row[i] - value) * gains[i]), 1]),
    ),
  );
  const [weights, slopes, logits] = [size + 1, size + 1, rows.length].map((count) =>
    space.matrix(count, classes),
  );
  const { floats } = space;
  const found = minimise((size + 1) * classes, rounds, (x) => {
    space.write(weights, x);
    space.multiply(data, weights, logits);
    let loss = 0;
    for (let r = 0, at = logits.at; r < rows.length; r++, at += logits.stride) {
      const chances = softmax(floats.subarray(at, at + classes));
      loss -= Math.log(chances[labels[r]] + 1e-30);
      chances[labels[r]] -= 1;
      floats.set(chances, at);
    }
    space.multiplyTransposed(data, logits, slopes);
    const gradient = x.map((value, i) => {
      const decay = i < size * classes ? penalty * value : 0;
      loss += (decay * value) / 2;
      return (
        (floats[slopes.at + Math.floor(i / classes) * slopes.stride + (i % classes)] + decay) / rows.length
      );
    });
    return { loss: loss / rows.length, gradient };
  });
  return range(classes).map((label) => {
    const own = gains.map((gain, i) => gain * found[i * classes + label]);
    return Float64Array.of(...own, found[size * classes + label] - dot(own, centre));
  });
}

export const logitsOf = (weights: readonly ArrayLike<number>[], vector: ArrayLike<number>): number[] =>
  weights.map((row) => dot(vector, row) + row[vector.length]);
