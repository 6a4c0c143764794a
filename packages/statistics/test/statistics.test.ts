import { Random } from '@gsub/random';
import { benjaminiHochberg, testDifference } from '@gsub/statistics';
import {
  associationOf,
  averageLinkage,
  averagePrecisions,
  chancePrecision,
  fitDoseCurve,
  heldOutZPrime,
  permutationTest,
  profileOf,
  robustlyStandardised,
  smallestP,
  studentQuantile,
} from '@gsub/statistics/internal';
import { mean, range } from '@gsub/support/internal';
import { expect, test } from 'vitest';
import { python } from '../../../test/python.js';

const random = new Random(1);
const normals = (count, centre = 0, deviation = 1) =>
  range(count).map(() => centre + deviation * random.normal());
const near = (values, digits = 8) => values.map((value) => expect.closeTo(value, digits));

test("tests, intervals, corrections and trees are SciPy's", async (context) => {
  const samples = [
    [3, 3],
    [6, 6],
    [4, 9],
    [2, 5],
  ].map(([a, b]) => [normals(a, 1, 2), normals(b)]);
  samples.push([
    [1, 2, 2, 3],
    [1, 1, 2, 2],
  ]);
  const pairs = [normals(7, 1), normals(7)];
  const ps = [...range(30).map(() => random.uniform() ** 3), 0.5, 0.5, 1];
  const degrees = [1, 1.5, 2, 4.7, 10, 300];
  const points = range(9).map(() => normals(3));
  const theirs = await python(
    context,
    `
import numpy as np
from scipy import stats
from scipy.cluster.hierarchy import linkage
def both(a, b, kind, test):
    p = stats.permutation_test((a, b), lambda x, y: abs(np.mean(x) - np.mean(y)), permutation_type=kind, alternative='greater', n_resamples=np.inf).pvalue
    return [p, *test.confidence_interval()]
result = {
    'samples': [both(a, b, 'independent', stats.ttest_ind(a, b, equal_var=False)) for a, b in given['samples']],
    'pairs': both(*given['pairs'], 'samples', stats.ttest_rel(*given['pairs'])),
    'qs': stats.false_discovery_control(given['ps']),
    'quantiles': stats.t.ppf(0.975, given['degrees']),
    'heights': linkage(given['points'], 'average')[:, 2],
}`,
    { samples, pairs, ps, degrees, points },
  );
  const rowOf = ({ p, low, high }) => [p, low, high];
  expect(samples.map((sides) => rowOf(testDifference(...sides)))).toEqual(
    theirs.samples.map((row) => near(row)),
  );
  expect(rowOf(testDifference(...pairs, { batches: [range(7), range(7)] }))).toEqual(near(theirs.pairs));
  expect(benjaminiHochberg(ps)).toEqual(near(theirs.qs));
  expect(degrees.map((own) => studentQuantile(0.975, own))).toEqual(near(theirs.quantiles));
  const heightsOf = ({ height, parts }) => (parts.length > 0 ? [height, ...parts.flatMap(heightsOf)] : []);
  const tree = averageLinkage(
    points.map((a) => points.map((b) => Math.hypot(...a.map((value, j) => value - b[j])))),
  );
  expect(heightsOf(tree).sort((a, b) => a - b)).toEqual(near(theirs.heights));
});

test("profiles are pycytominer's, and their precision is copairs'", async (context) => {
  const wells = range(24).map((i) => ({ plate: `P${i % 2}`, isControl: i < 12, count: 4 + i }));
  const owners = wells.flatMap(({ count }, i) => range(count).map(() => i));
  const features = range(5).map((j) =>
    owners.map((well) => random.normal() + (well % 2) + (well < 12 ? 0 : 0.1 * j)),
  );
  const theirs = await python(
    context,
    `
import pandas as pd
from copairs.map import average_precision
from pycytominer import aggregate, normalize
names = [f'Cells_{j}' for j in range(5)]
cells = pd.DataFrame(dict(zip(names, given['features']))).assign(Metadata_Well=given['owners'])
profiles = aggregate(cells, strata=['Metadata_Well'], features=names, operation='median')
profiles = profiles.assign(Metadata_Plate=profiles.Metadata_Well % 2, Metadata_Control=profiles.Metadata_Well < 12)
scaled = pd.concat(
    normalize(own, features=names, meta_features=['Metadata_Well', 'Metadata_Control'], samples='Metadata_Control == True', method='mad_robustize')
    for _, own in profiles.groupby('Metadata_Plate')
).sort_values('Metadata_Well')
meta = scaled[['Metadata_Well', 'Metadata_Control']].reset_index(drop=True)
found = average_precision(meta, scaled[names].values, ['Metadata_Control'], [], [], ['Metadata_Control'], progress_bar=False)
result = {'medians': profiles[names].values.T, 'scaled': scaled[names].values.T, 'precisions': found.average_precision.values[12:]}`,
    { owners, features },
  );
  const members = wells.map((_, well) => range(owners.length).filter((object) => owners[object] === well));
  const medians = features.map((values) => [...profileOf(values, members).medians]);
  const scaled = medians.map((values) =>
    robustlyStandardised(
      values,
      range(12),
      wells.map(({ plate }) => plate),
    ),
  );
  const profiles = wells.map((_, well) => scaled.map((column) => column[well]));
  expect(medians).toEqual(theirs.medians.map((row) => near(row)));
  expect(scaled).toEqual(theirs.scaled.map((row) => near(row, 4)));
  expect(averagePrecisions(profiles.slice(12), profiles.slice(0, 12))).toEqual(near(theirs.precisions, 5));
});

test('three against three cannot give less than 0.1, and ties count against the finding', () => {
  expect(testDifference([9, 10, 11], [0, 1, 2])).toMatchObject({ effect: 9, p: 0.1, smallestP: 0.1 });
  expect(testDifference([0.1, 0.1, 0.1], [0.1, 0.1, 0.1])).toMatchObject({ p: 1 });
  expect(() =>
    testDifference([1, 2], [3, 4], {
      batches: [
        ['a', 'a'],
        ['b', 'b'],
      ],
    }),
  ).toThrow(/no batch has both/);
  expect(benjaminiHochberg([0.02, Number.NaN, 0.04])).toEqual([0.04, Number.NaN, 0.04]);
  expect(robustlyStandardised([1, 1, 1, 5], [0, 1, 2], [0, 0, 0, 0])).toBeUndefined();
});

test('a trend is tested over every way to deal the doses', () => {
  const contrast = [{ group: [0, 1, 2], control: [3, 4], scores: [1, 1, 2] }];
  const pOf = (values) => permutationTest([{ values }], contrast, { families: [], random }).features[0].p;
  expect([pOf([1, 1.1, 2, 0, 0.1]), smallestP(contrast)]).toEqual([1 / 30, 1 / 30]);
  expect(pOf([2, 1.1, 1, 0, 0.1])).toBeGreaterThan(0.1);
});

test("a batch's effect is not taken for the group's", () => {
  const batches = [
    [0, 0, 0, 0, 1, 1],
    [0, 0, 1, 1, 1, 1],
  ];
  const [group, control] = batches.map((own) => own.map((batch) => 100 * batch + random.normal()));
  expect(Math.abs(testDifference(group, control, { batches }).effect)).toBeLessThan(2);
  expect(Math.abs(testDifference(group, control).effect)).toBeGreaterThan(30);
});

/** The share of trials with a p under 0.05, for 40 features of 3 replicates against 7. */
function rateOf({ effect = 0, counts = new Array(10).fill(50), heedsCounts = true }) {
  const contrast = [{ group: range(3), control: range(7, 3) }];
  const ps = range(300).map(() => {
    const features = range(40).map((j) => ({
      noise: 1,
      values: counts.map(
        (count, i) => random.normal() * Math.sqrt(0.002 + 1 / count) + (j === 0 && i < 3 ? effect : 0),
      ),
    }));
    return permutationTest(features, contrast, {
      counts: heedsCounts ? counts : undefined,
      families: [range(10), range(30, 10)],
      random,
    }).p;
  });
  return mean(ps.map((p) => Number(p < 0.05)));
}

test('many features are tested at the level, also where one side has few objects, and one that differs is found', () => {
  const counts = [5, 5, 5, ...new Array(7).fill(50)];
  expect(rateOf({})).toBeLessThan(0.08);
  expect(rateOf({ counts })).toBeLessThan(0.08);
  expect(rateOf({ counts, heedsCounts: false })).toBeGreaterThan(0.5);
  expect(rateOf({ effect: 1 })).toBeGreaterThan(0.9);
});

test("chance's precision is that of random profiles", () => {
  const profiles = (count) => range(count).map(() => normals(6));
  expect(mean(range(400).flatMap(() => averagePrecisions(profiles(4), profiles(9))))).toBeCloseTo(
    chancePrecision(3, 9),
    1,
  );
});

test('Z′ is its formula along one feature, and noise in many gives no margin', () => {
  expect(
    heldOutZPrime(
      normals(200, 12).map((value) => [value]),
      normals(200).map((value) => [value]),
    ),
  ).toBeCloseTo(0.5, 1);
  expect(
    heldOutZPrime(
      range(6).map(() => normals(300)),
      range(6).map(() => normals(300)),
    ),
  ).toBeLessThan(-1);
});

test('a dose-response curve is recovered, with its interval around the EC50', () => {
  const doses = [0, 0.01, 0.1, 0.3, 1, 3, 10, 100].flatMap((dose) => [dose, dose, dose]);
  const curve = fitDoseCurve(
    doses,
    doses.map((dose) => 5 - (3 * dose) / (dose + 0.8) + 0.05 * random.normal()),
  );
  expect([curve.start, curve.span, curve.slope]).toEqual(near([5, -3, 1], 0));
  expect([
    curve.interval[0] < 0.8,
    curve.interval[1] > 0.8,
    curve.interval[1] / curve.interval[0] < 1.5,
  ]).toEqual([true, true, true]);
  expect(fitDoseCurve([0, 1, 2, 3], [0, 1, 2, 3])).toBeUndefined();
});

test('association is 1 where one labelling tells the other, and 0 by chance or within what explains it', () => {
  const fields = range(600).map((i) => Math.floor(i / 10));
  const halves = fields.map((field) => field % 2);
  expect(associationOf(halves, fields)).toBeCloseTo(1, 5);
  expect(
    associationOf(
      fields.map(() => random.integer(5)),
      fields,
    ),
  ).toBeCloseTo(0, 1);
  expect(associationOf(halves, fields, halves)).toBeCloseTo(0, 5);
});
