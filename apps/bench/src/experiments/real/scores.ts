// How well some vectors tell labelled images apart. The same code scores gsub and its baselines.
import { exactNeighbours, fitLogistic, logitsOf } from '@gsub/analysis/internal';
import { Random } from '@gsub/random';
import { argMax, mean, range } from '@gsub/support/internal';

type Rows = readonly Float32Array[];
const classesOf = (labels: Int32Array): number => labels.reduce((a, b) => Math.max(a, b)) + 1;

/** Of a logistic regression on standardised features, as the mean over 5 stratified folds. */
export function macroF1(rows: Rows, labels: Int32Array): number {
  const classes = classesOf(labels);
  const order = [...new Random('folds').permutation(rows.length)].sort((a, b) => labels[a] - labels[b]);
  return mean(
    range(5).map((fold) => {
      const learnt = order.filter((_, place) => place % 5 !== fold);
      const weights = fitLogistic(
        learnt.map((i) => rows[i]),
        learnt.map((i) => labels[i]),
        classes,
        1,
        500,
      );
      const [right, named] = [new Float64Array(classes), new Float64Array(classes)];
      for (const i of order.filter((_, place) => place % 5 === fold)) {
        const guess = argMax(logitsOf(weights, rows[i]));
        named[guess]++;
        named[labels[i]]++;
        if (guess === labels[i]) right[guess] += 2;
      }
      return mean(range(classes).flatMap((k) => (named[k] > 0 ? right[k] / named[k] : [])));
    }),
  );
}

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
      return Number(
        votes[argMax(votes.map((vote) => votes.filter((other) => other === vote).length))] === labels[i],
      );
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
