// How many objects of each class there are, from a classifier's guesses. Counting guesses is biased: with the confusion
// M[i][j] = P(guess j | class i), the expected raw counts are Σᵢ count[i]·M[i][j]. This solves that for the counts.
import { Random } from '@gsub/random';
import { range } from '@gsub/support/internal';

/** Labelled objects, each with the guess of a classifier that did not learn from it. */
export interface HeldOut {
  readonly labels: ArrayLike<number>;
  readonly guesses: ArrayLike<number>;
  /** Such as each one's field, whose objects may be mistaken together. */
  readonly groups?: ArrayLike<number>;
}

export interface CountEstimate {
  /** How many objects were guessed to be of the class. */
  readonly raw: number;
  /** The same, corrected for the classifier's confusion. */
  readonly count: number;
  /** A 95% interval for `count`. */
  readonly low: number;
  readonly high: number;
}

type Table = readonly Float64Array[];

const DRAWS = 400;
/** The multiplications that one solution may take. */
const EFFORT = 8e5;

const sumOf = (values: Float64Array): number => values.reduce((a, b) => a + b, 0);

function normalised(row: Float64Array): Float64Array {
  const total = sumOf(row);
  return row.map((value) => value / total);
}

/** The likeliest counts that are not negative, by expectation-maximisation from `start`. */
function solve(raw: Float64Array, confusion: Table, start: Float64Array): Float64Array {
  const size = raw.length;
  const total = sumOf(raw);
  // A count that starts at 0 would stay there.
  const counts = start.map((count) => count + (0.05 * total) / size);
  const ratios = new Float64Array(size);
  for (let round = 0; round < Math.max(30, Math.min(2000, EFFORT / (2 * size * size))); round++) {
    ratios.fill(0);
    for (let i = 0; i < size; i++) for (let j = 0; j < size; j++) ratios[j] += counts[i] * confusion[i][j];
    for (let j = 0; j < size; j++) ratios[j] = raw[j] / ratios[j] || 0;
    let change = 0;
    for (let i = 0; i < size; i++) {
      let factor = 0;
      for (let j = 0; j < size; j++) factor += confusion[i][j] * ratios[j];
      change += counts[i] * Math.abs(factor - 1);
      counts[i] *= factor;
    }
    if (change < 1e-6 * total) break;
  }
  return counts;
}

/** A gamma variate of scale 1, by Marsaglia and Tsang's method. */
function gamma(shape: number, random: Random): number {
  if (shape < 1) return gamma(shape + 1, random) * random.uniform() ** (1 / shape);
  const d = shape - 1 / 3;
  for (;;) {
    const z = random.normal();
    const v = (1 + z / Math.sqrt(9 * d)) ** 3;
    if (v > 0 && Math.log(random.uniform()) < (z * z) / 2 + d - d * v + d * Math.log(v)) return d * v;
  }
}

function membersOf(groups: ArrayLike<number>): number[][] {
  const members = new Map<number, number[]>();
  for (let row = 0; row < groups.length; row++) {
    if (!members.has(groups[row])) members.set(groups[row], []);
    members.get(groups[row])?.push(row);
  }
  return [...members.values()];
}

/** How many others an object shares its group with, on average. */
const companyIn = (groups?: ArrayLike<number>): number =>
  groups?.length
    ? membersOf(groups).reduce((sum, { length }) => sum + length ** 2, 0) / groups.length - 1
    : 0;

/** The intraclass correlation of the classifier's errors: 0 where a group's objects are mistaken independently, and 1 where all alike. */
function correlationWithinGroups({ labels, guesses, groups = [] }: HeldOut, confusion: Table): number {
  // A group's classes are taken apart, since their errors may cancel here and not in another mixture.
  const parts = Array.from(groups, (group, row) => group * confusion.length + labels[row]);
  const members = membersOf(parts);
  if (members.length < 2) return 0;
  let [ofGroups, ofRows] = [0, 0];
  for (const rows of members) {
    for (const j of confusion.keys()) {
      const residuals = Float64Array.from(
        rows,
        (row) => Number(guesses[row] === j) - confusion[labels[row]][j],
      );
      ofGroups += sumOf(residuals) ** 2;
      ofRows += sumOf(residuals.map((residual) => residual ** 2));
    }
  }
  const designEffect = (ofGroups / ofRows) * (members.length / (members.length - 1));
  return Math.max(0, Math.min(1, (designEffect - 1) / companyIn(parts) || 0));
}

/** The raw counts less one draw of their own chance variation, which is multinomial for each true class. */
function jittered(
  raw: Float64Array,
  counts: Float64Array,
  confusion: Table,
  designEffect: number,
  random: Random,
): Float64Array {
  const moved = raw.slice();
  for (const [i, row] of confusion.entries()) {
    const noise = row.map((chance) => Math.sqrt(designEffect * counts[i] * chance) * random.normal());
    const total = sumOf(noise);
    for (const [j, chance] of row.entries()) moved[j] -= noise[j] - chance * total;
  }
  const total = sumOf(raw);
  return normalised(moved.map((value) => Math.max(0, value))).map((share) => share * total);
}

/**
 * Each class's count among some objects, from their `guesses`. The interval allows for how little is known of the
 * confusion, for chance in these guesses, and for errors that go together within a group.
 */
export function estimateCounts(
  guesses: ArrayLike<number>,
  classes: number,
  heldOut: HeldOut,
  groups?: ArrayLike<number>,
): CountEstimate[] {
  const raw = new Float64Array(classes);
  for (let row = 0; row < guesses.length; row++) raw[guesses[row]]++;
  const tallies = range(classes).map(() => new Float64Array(classes));
  for (let row = 0; row < heldOut.labels.length; row++) tallies[heldOut.labels[row]][heldOut.guesses[row]]++;
  // A guess that no held-out object got must still come from some class.
  const confusion = tallies.map((row, i) => normalised(row.with(i, row[i] + 1e-6)));
  const counts = solve(raw, confusion, raw);

  const correlation = correlationWithinGroups(heldOut, confusion);
  const [heldOutEffect, ownEffect] = [heldOut.groups, groups].map((own) => 1 + correlation * companyIn(own));
  // One imagined object in each class, of which half is mistaken. For two classes that is Jeffreys's prior.
  const prior = (i: number, j: number): number => (i === j ? 0.5 : 0.5 / (classes - 1));
  const random = new Random('counts');
  const draws = range(DRAWS).map(() => {
    const drawn = tallies.map((row, i) =>
      normalised(row.map((tally, j) => gamma(tally / heldOutEffect + prior(i, j), random) + 1e-12)),
    );
    return solve(jittered(raw, counts, drawn, ownEffect, random), drawn, counts);
  });
  return range(classes).map((k) => {
    const sorted = Float64Array.from(draws, (draw) => draw[k]).sort();
    const count = Math.round(counts[k]);
    return {
      raw: raw[k],
      count,
      low: Math.min(count, Math.round(sorted[Math.floor(0.025 * DRAWS)])),
      high: Math.max(count, Math.round(sorted[Math.floor(0.975 * DRAWS)])),
    };
  });
}
