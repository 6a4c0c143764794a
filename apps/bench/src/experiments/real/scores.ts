// How well some vectors tell labelled images apart. The same code scores gsub and its baselines.
import {
  type Discriminant,
  exactNeighbours,
  fitLogistic,
  logitsOf,
  trainDiscriminant,
} from '@gsub/analysis/internal';
import { Random } from '@gsub/random';
import { argMax, groupBy, mean, range } from '@gsub/support/internal';

type Rows = readonly Float32Array[];
const classesOf = (labels: Int32Array): number => labels.reduce((a, b) => Math.max(a, b)) + 1;

/** The mean over 5 stratified folds. `learn` gets the objects to learn from, and gives what guesses another's class. */
function foldsF1(
  labels: Int32Array,
  learn: (learnt: readonly number[]) => (object: number) => number,
): number {
  const classes = classesOf(labels);
  const order = [...new Random('folds').permutation(labels.length)].sort((a, b) => labels[a] - labels[b]);
  return mean(
    range(5).map((fold) => {
      const guessOf = learn(order.filter((_, place) => place % 5 !== fold));
      const [right, named] = [new Float64Array(classes), new Float64Array(classes)];
      for (const i of order.filter((_, place) => place % 5 === fold)) {
        const guess = guessOf(i);
        named[guess]++;
        named[labels[i]]++;
        if (guess === labels[i]) right[guess] += 2;
      }
      return mean(range(classes).flatMap((k) => (named[k] > 0 ? right[k] / named[k] : [])));
    }),
  );
}

/** Of a logistic regression on standardised features. */
export const macroF1 = (rows: Rows, labels: Int32Array): number =>
  foldsF1(labels, (learnt) => {
    const weights = fitLogistic(
      learnt.map((i) => rows[i]),
      learnt.map((i) => labels[i]),
      classesOf(labels),
      1,
      500,
    );
    return (object) => argMax(logitsOf(weights, rows[object]));
  });

/** The commonest. A tie goes to the first. */
const voted = (votes: readonly number[]): number =>
  votes[argMax(votes.map((vote) => votes.filter((other) => other === vote).length))];

/** Of a vote of the five nearest, on the same folds. */
export function neighboursF1(rows: Rows, labels: Int32Array): number {
  const { k, indices } = exactNeighbours(rows, Math.min(30, rows.length - 1));
  return foldsF1(labels, (learnt) => {
    const known = new Set(learnt);
    return (object) =>
      voted(
        [...indices.subarray(object * k, (object + 1) * k)]
          .filter((j) => known.has(j))
          .slice(0, 5)
          .map((j) => labels[j]),
      );
  });
}

/** The mean over classes of the share that `explore` would guess rightly from `shots` labels a class, over 10 draws. NaN where a class has no more. */
export function fewShotAccuracy(rows: Rows, labels: Int32Array, shots: number): number {
  return mean(
    range(10).map((draw) => {
      const members = [
        ...groupBy(new Random(draw).fork('shots').permutation(rows.length), (i) => labels[i]).values(),
      ];
      if (members.some(({ length }) => length <= shots)) return Number.NaN;
      const given = new Int32Array(rows.length).fill(-1);
      for (const i of members.flatMap((own) => own.slice(0, shots))) given[i] = labels[i];
      const { weights } = trainDiscriminant(rows, given, classesOf(labels)) as Discriminant;
      return mean(
        members.map((own) =>
          mean(own.slice(shots).map((i) => Number(argMax(logitsOf(weights, rows[i])) === labels[i]))),
        ),
      );
    }),
  );
}

/** The share of objects whose label is the commonest in their cluster. */
export const purity = (clusters: readonly number[], labels: Int32Array): number =>
  [...groupBy(clusters.keys(), (i) => clusters[i]).values()].reduce(
    (sum, own) => sum + Math.max(...[...groupBy(own, (i) => labels[i]).values()].map(({ length }) => length)),
    0,
  ) / labels.length;

/** The last fifth of the rows, each by a vote of its five nearest among the others. A tie goes to the nearest. */
export function neighbourAccuracy(rows: Rows, labels: Int32Array): number {
  const known = Math.round(0.8 * rows.length);
  const { k, indices } = exactNeighbours(rows, 30);
  return mean(
    range(rows.length - known, known).map((i) => {
      const votes = [...indices.subarray(i * k, (i + 1) * k)]
        .filter((j) => j < known)
        .slice(0, 5)
        .map((j) => labels[j]);
      return Number(voted(votes) === labels[i]);
    }),
  );
}

/** The share that is right under the best one-to-one match of clusters with labels, by dynamic programming over sets of labels. */
export function matchedAccuracy(clusters: Int32Array, labels: Int32Array): number {
  const classes = classesOf(labels);
  let best = new Float64Array(2 ** classes);
  for (const cluster of new Set(clusters)) {
    const counts = range(classes).map(
      (k) => labels.filter((label, i) => label === k && clusters[i] === cluster).length,
    );
    const before = best;
    best = before.map((skipped, used) =>
      Math.max(skipped, ...counts.map((count, k) => (used & (1 << k) ? before[used ^ (1 << k)] + count : 0))),
    );
  }
  return best[best.length - 1] / labels.length;
}
