import { estimateCounts, trainDiscriminant } from '@gsub/analysis/internal';
import { Random } from '@gsub/random';
import { expect, test } from 'vitest';

const repeated = (counts) => counts.flatMap((count, label) => new Array(count).fill(label));

function drawn(chances, random) {
  let left = random.uniform();
  for (const [index, chance] of chances.entries()) {
    left -= chance;
    if (left < 0) return index;
  }
  return chances.length - 1;
}

test('a classifier that takes three fifths of one class for the other counts 8 and 32, and that is corrected', () => {
  const heldOut = { labels: repeated([100, 100]), guesses: repeated([40, 160]) };
  const counts = estimateCounts(repeated([8, 32]), 2, heldOut);
  expect(counts.map(({ raw, count }) => [raw, count])).toEqual([
    [8, 20],
    [32, 20],
  ]);
  for (const { low, high } of counts) expect([low < 17, high > 23]).toEqual([true, true]);
});

test('a classifier that guesses at random leaves the counts wide open', () => {
  const heldOut = { labels: repeated([40, 40]), guesses: [...repeated([20, 20]), ...repeated([20, 20])] };
  for (const { low, high } of estimateCounts(repeated([500, 500]), 2, heldOut))
    expect(high - low).toBeGreaterThan(900);
});

test('the intervals hold the true counts about 95 times in 100, where raw counts are far off', () => {
  const confusion = [
    [0.6, 0.3, 0.1],
    [0.05, 0.9, 0.05],
    [0.1, 0.1, 0.8],
  ];
  const truth = [300, 60, 140];
  const random = new Random(0);
  const guessed = (labels) => labels.map((label) => drawn(confusion[label], random));
  const labels = repeated([60, 60, 60]);
  const estimates = Array.from({ length: 60 }, () =>
    estimateCounts(guessed(repeated(truth)), 3, { labels, guesses: guessed(labels) }),
  ).flatMap((counts) => counts.map((own, k) => ({ ...own, truth: truth[k] })));
  const meanOf = (value) => estimates.reduce((sum, own) => sum + value(own), 0) / estimates.length;
  expect(meanOf(({ low, high, truth }) => low <= truth && truth <= high)).toBeGreaterThan(0.9);
  expect(meanOf(({ low, high }) => high - low)).toBeLessThan(160);
  expect(meanOf(({ count, truth }) => Math.abs(count - truth))).toBeLessThan(
    meanOf(({ raw, truth }) => Math.abs(raw - truth)) / 2,
  );
});

test('errors that go together in a field widen the intervals', () => {
  const labels = Array.from({ length: 200 }, (_, i) => i % 2);
  const fields = labels.map((_, i) => Math.floor(i / 20));
  // In two fields of ten, every object is mistaken.
  const guesses = labels.map((label, i) => (fields[i] < 2 ? 1 - label : label));
  const widthOf = (groups) => {
    const [{ low, high }] = estimateCounts(repeated([130, 70]), 2, { labels, guesses, groups }, groups);
    return high - low;
  };
  expect(widthOf(fields)).toBeGreaterThan(2 * widthOf(undefined));
});

test('cross-validation by field is not flattered by what a field shares', () => {
  // Each field has its own look and one label, and the labels have nothing else in common.
  const random = new Random(1);
  const looks = Array.from({ length: 30 }, () => Float32Array.from({ length: 60 }, () => random.normal()));
  const fields = Array.from({ length: 300 }, (_, i) => i % 30);
  const rows = fields.map((field) => looks[field].map((value) => value + 0.1 * random.normal()));
  const labels = fields.map((field) => field % 2);
  expect(trainDiscriminant(rows, labels, 2).score).toBeGreaterThan(0.99);
  const byField = trainDiscriminant(rows, labels, 2, fields);
  expect([byField.score < 0.7, byField.confined]).toEqual([true, []]);

  const inOneField = fields.map((field) => Number(field === 3));
  expect(trainDiscriminant(rows, inOneField, 2, fields).confined).toEqual([1]);
});
