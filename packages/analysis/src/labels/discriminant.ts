// Linear discriminant analysis with shrinkage. It has a closed form, and so keeps up with someone who is labelling.
import { dot, meanOf, projector } from '@gsub/arrays/internal';
import { Random } from '@gsub/random';
import { argMax, mean, pauser, range } from '@gsub/support/internal';
import { foldsOf } from './folds.js';
import { logitsOf, softmax } from './logistic.js';

const MOST_LEARNT = 4000;
/** The covariance starts as that of so many rows from a round cloud. */
const PRIOR_ROWS = 12;

export interface Discriminant {
  /** For each class, its weights and then its bias. */
  readonly weights: readonly ArrayLike<number>[];
  /** What the logits are multiplied by, so that the probabilities are calibrated. */
  readonly sharpness: number;
}

export interface Trained extends Discriminant {
  /** The logits of each row that was tested, from the folds that do not hold it. */
  readonly tested: ReadonlyMap<number, readonly number[]>;
  /** The mean over classes of the share that is right, in 5-fold cross-validation. Undefined with too few labels. */
  readonly score?: number;
  /** How many labelled rows it learnt from. */
  readonly learnt: number;
  /** The classes that could not be tested on a group that they were not learnt from. */
  readonly confined: readonly number[];
}

/** Solves A·x = b for each b, by Cholesky's method. Only the lower triangle of A is read, and it is overwritten. */
function solve(a: Float64Array, size: number, targets: readonly Float64Array[]): Float64Array[] {
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let sum = a[i * size + j];
      for (let p = 0; p < j; p++) sum -= a[i * size + p] * a[j * size + p];
      a[i * size + j] = i === j ? Math.sqrt(Math.max(sum, 1e-12)) : sum / a[j * size + j];
    }
  }
  return targets.map((target) => {
    const x = target.slice();
    for (let i = 0; i < size; i++) {
      for (let p = 0; p < i; p++) x[i] -= a[i * size + p] * x[p];
      x[i] /= a[i * size + i];
    }
    for (let i = size - 1; i >= 0; i--) {
      x[i] /= a[i * size + i];
      for (let p = 0; p < i; p++) x[p] -= a[i * size + p] * x[i];
    }
    return x;
  });
}

/** Adds weight·x·xᵀ to a lower triangle. */
function addOuter(sum: Float64Array, x: ArrayLike<number>, weight: number): void {
  for (let i = 0; i < x.length; i++) {
    const factor = weight * x[i];
    for (let j = 0, at = i * x.length; j <= i; j++) sum[at + j] += factor * x[j];
  }
}

/** From the rows of each class, and the sum of all their outer products. A class's row is its weights, and then its bias. */
function weightsOf(
  groups: readonly Float32Array[][],
  products: Float64Array,
  variance: number,
): Float64Array[] {
  const size = Math.sqrt(products.length);
  const count = groups.reduce((sum, { length }) => sum + length, 0);
  const means = groups.map((group) => (group.length > 0 ? meanOf(group) : new Float64Array(size)));
  for (const [k, centre] of means.entries()) addOuter(products, centre, -groups[k].length);
  for (let i = 0; i < size; i++) products[i * size + i] += (PRIOR_ROWS + 0.01 * count) * variance;
  const covariance = products.map((value) => value / (count + PRIOR_ROWS));
  return solve(covariance, size, means).map((own, k) =>
    Float64Array.of(...own, groups[k].length > 0 ? -dot(own, means[k]) / 2 : -1e9),
  );
}

const chancesOf = (logits: readonly number[], sharpness: number): Float64Array =>
  softmax(logits.map((logit) => sharpness * logit));

export const probabilitiesOf = ({ weights, sharpness }: Discriminant, row: ArrayLike<number>): Float64Array =>
  chancesOf(logitsOf(weights, row), sharpness);

/** Such a model is too sure. The sharpness that best fits the held-out rows corrects that, with a pull towards a low one. */
function sharpnessFor(tested: Trained['tested'], labels: ArrayLike<number>): number {
  const choices = range(10).map((i) => 1.6 ** -i);
  const fits = choices.map((sharpness) =>
    [...tested].reduce(
      (sum, [i, logits]) => sum + Math.log(chancesOf(logits, sharpness)[labels[i]] + 1e-3),
      -(Math.log(sharpness / 0.1) ** 2),
    ),
  );
  return choices[argMax(fits)];
}

/**
 * Undefined where fewer than two classes have a row.
 * @param labels Has −1 for a row with none.
 * @param groups Each row's group, such as its field. Cross-validation keeps a group's rows together.
 */
export function trainDiscriminant(
  rows: readonly Float32Array[],
  labels: ArrayLike<number>,
  classes: number,
  groups?: ArrayLike<number>,
): Trained | undefined {
  const order = new Random('labels').permutation(rows.length);
  const all = range(classes).map((): number[] => []);
  for (const i of order) all[labels[i]]?.push(i);
  const present = all.filter(({ length }) => length > 0).length;
  if (present < 2) return undefined;
  const members = all.map((own) => own.slice(0, Math.max(10, Math.floor(MOST_LEARNT / present))));
  const size = rows[0].length;
  const some = Array.from(order.subarray(0, 500), (i) => rows[i]);
  const centre = meanOf(some);
  const variance = (mean(some.map((row) => dot(row, row))) - dot(centre, centre)) / size + 1e-9;
  const { folds, confined } = foldsOf(members, groups);
  const products = folds.map((fold) => {
    const sum = new Float64Array(size * size);
    for (const i of fold) addOuter(sum, rows[i], 1);
    return sum;
  });
  const without = (fold?: number): Float64Array[] => {
    const held = new Set(fold === undefined ? [] : folds[fold]);
    const rest = products
      .filter((_, other) => other !== fold)
      .reduce((a, b) => a.map((value, i) => value + b[i]));
    return weightsOf(
      members.map((own) => own.filter((i) => !held.has(i)).map((i) => rows[i])),
      rest,
      variance,
    );
  };
  // A class of one cannot be both learnt and tested.
  const tested = new Map<number, number[]>();
  for (const [fold, held] of folds.entries()) {
    const weights = without(fold);
    for (const i of held) if (members[labels[i]].length > 1) tested.set(i, logitsOf(weights, rows[i]));
  }
  const recalls = members.flatMap((own, k) =>
    own.length > 1 ? mean(own.map((i) => Number(argMax(tested.get(i) as number[]) === k))) : [],
  );
  return {
    weights: without(),
    sharpness: sharpnessFor(tested, labels),
    tested,
    score: recalls.length > 1 ? mean(recalls) : undefined,
    learnt: members.flat().length,
    confined,
  };
}

export interface Guesses extends Trained {
  /** Each row's likeliest class, and its probability. A row that was learnt from is judged by the other folds. */
  readonly predicted: Int32Array;
  readonly probability: Float32Array;
}

/** `trainDiscriminant`, and its guess for every row. It lets other work run, and gives up once `isStale` says so. */
export async function guessLabels(
  rows: readonly Float32Array[],
  labels: ArrayLike<number>,
  classes: number,
  { groups, isStale }: { groups?: ArrayLike<number>; isStale?(): boolean } = {},
): Promise<Guesses | undefined> {
  const trained = trainDiscriminant(rows, labels, classes, groups);
  if (!trained) return undefined;
  const { weights, sharpness, tested } = trained;
  const size = rows[0].length;
  const project = projector(weights.map((row) => Array.from(row).slice(0, size)));
  const [predicted, probability] = [new Int32Array(rows.length), new Float32Array(rows.length)];
  const [logits, pause] = [new Float64Array(classes), pauser()];
  for (let i = 0; i < rows.length; i++) {
    const held = tested.get(i);
    logits.set(held ?? project(rows[i]));
    for (let k = 0; !held && k < classes; k++) logits[k] += weights[k][size];
    predicted[i] = argMax(logits);
    let total = 0;
    for (let k = 0; k < classes; k++) total += Math.exp(sharpness * (logits[k] - logits[predicted[i]]));
    probability[i] = 1 / total;
    if (i % 1024 > 0) continue;
    await pause();
    if (isStale?.()) return undefined;
  }
  return { ...trained, predicted, probability };
}
