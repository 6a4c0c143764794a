import { cpSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { readArray } from '@gsub/datasets/node';
import { explore, openRun } from '@gsub/runs';
import { beforeAll, expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';
import { objects } from '../../../test/objects.js';
import { expectClose, expectNoLeak, expectSameBytes, use } from '../../../test/tensors.js';
import { hashesIn, partlyLabelled, rowsIn } from './run-files.js';

const path = temporaryPaths();
const unlabelled = (images) => images.with({ labels: undefined, classes: undefined });
const set = objects({ count: 90, noise: 0.05 });
const batch = objects({ count: 30, noise: 0.05, seed: 1 });
const like = path('first');
let first = null;

beforeAll(async () => {
  await use('wasm');
  first = await explore(partlyLabelled(set, 24), { steps: 2, threads: 1, out: like });
});

test('the same objects as a new batch get the same numbers', async () => {
  const again = await explore(unlabelled(set), { like });
  for (const name of ['embedding', 'invariant', 'pose', 'cluster', 'map', 'predicted'])
    expectSameBytes(again[name], first[name]);
});

test('a new batch lands on the map among its kind, with guesses, whatever its company', async () => {
  const before = hashesIn(like);
  let found = null;
  await expectNoLeak(async () => {
    found = await explore(unlabelled(batch), { like, out: path('second') });
  });
  const nearestTo = (object) => {
    const distances = Array.from(set.labels, (_, i) =>
      Math.hypot(...[0, 1].map((axis) => first.map[2 * i + axis] - found.map[2 * object + axis])),
    );
    return distances.indexOf(Math.min(...distances));
  };
  expect(batch.labels.map((_, i) => nearestTo(i) % 3)).toEqual(batch.labels);
  expect(found.cluster).toEqual(first.cluster.subarray(0, 30));
  expect(rowsIn(path('second', 'objects.csv')).map(({ predicted }) => predicted)).toEqual(
    Array.from(batch.labels, (label) => batch.classes[label]),
  );
  expect(found.notes.join()).not.toContain('doubtful');
  expect(hashesIn(like)).toEqual(before);

  const alone = await explore(unlabelled(batch.select([7])), { like });
  for (const name of ['embedding', 'cluster', 'map', 'outlier', 'probability']) {
    const { length } = alone[name];
    expectSameBytes(alone[name], found[name].subarray(7 * length, 8 * length));
  }
});

test("a batch's own labels are compared with the guesses, and do not change them", async () => {
  const mislabelled = batch.with({ classes: ['knot', 'hook', 'trio'] });
  const { notes } = await explore(mislabelled, { like, out: path('labelled') });
  expect(notes).toContain("The guesses agree with 33% of this batch's own 30 labels.");
  expect(rowsIn(path('labelled', 'objects.csv'))[0]).toMatchObject({ label: 'knot', predicted: 'hook' });
});

test('a batch keeps its stages when the run that lent them is gone', async () => {
  cpSync(like, path('lender'), { recursive: true });
  const out = path('borrower');
  const { map } = await explore(batch, { like: path('lender'), out });
  rmSync(path('lender'), { recursive: true });
  expect((await explore(batch, { out, update: true })).redone).toEqual([]);
  expectSameBytes((await explore(batch, { like: out })).map, map);
});

test('predict gives the guesses of `like`, and counts with intervals', async () => {
  const run = await openRun(like);
  const some = batch.select([0, 3, 6, 9, 12, 15, 1, 4]);
  const { counts, classes } = await run.predict(unlabelled(some), { out: path('guesses.csv') });
  expect(counts.map(({ label, count }) => `${count} ${label}`)).toEqual(['6 hook', '2 knot', '0 trio']);
  expect([classes, counts.every(({ low, high }) => low < high)]).toEqual([set.classes, true]);
  await explore(unlabelled(some), { like, out: path('some') });
  expect(rowsIn(path('guesses.csv'))).toEqual(
    rowsIn(path('some', 'objects.csv')).map(({ name, predicted, probability }) => ({
      name,
      predicted,
      probability,
    })),
  );
  run.dispose();
});

test('objects of another size get a warning from both', async () => {
  const strangers = unlabelled(objects({ count: 12, noise: 0.05, zoom: 1.7, reach: 0 }));
  expect((await explore(strangers, { like })).notes.join()).toContain('doubtful');
  const run = await openRun(like);
  expect((await run.predict(strangers)).notes.join()).toContain('unlike any that the run saw');
  run.dispose();
});

test('the accuracy of objects from fields is that on other fields', async () => {
  const field = Array.from(set.labels, (_, i) => `field ${Math.floor(i / 6)}`);
  const { notes } = await explore(partlyLabelled(set, 30).with({ columns: { field } }), { steps: 0 });
  expect(notes.join()).toContain('with whole fields held out');
});

test('a run without labels says what `predict` lacks', async () => {
  const run = await openRun((await explore(unlabelled(batch), { steps: 0 })).files);
  await expect(run.predict(batch)).rejects.toThrow('labels');
});

test.each([
  [{ like, clusters: 2 }, 'decides `clusters`'],
  [{ like, out: like, overwrite: true }, 'another run than `out`'],
  [{ like: path('nowhere') }, 'nowhere'],
])('a wrong `like` is refused: %#', (options, message) =>
  expect(explore(batch, options)).rejects.toThrow(message),
);

test('a run of format 2 lends its stages as it is, and an update keeps its embedding and map', async () => {
  const files = fileURLToPath(new URL('../../../tools/release/releases/e55aa01/files/', import.meta.url));
  const [old, data] = [path('format 2'), `${files}fields.npy`];
  const reading = { masks: `${files}masks.npy`, labels: `${files}labels.csv` };
  cpSync(`${files}runs/explored`, old, { recursive: true });
  const before = hashesIn(old);
  const stored = {};
  for (const name of ['embedding', 'cluster', 'map'])
    stored[name] = (await readArray(path('format 2', 'objects.npz'), name)).values;

  const placed = await explore(data, { masks: reading.masks, like: old });
  expectClose(placed.embedding, stored.embedding);
  expectClose(placed.map, stored.map, 1e-3);
  expect(placed.cluster).toEqual(stored.cluster);
  const run = await openRun(old);
  expect((await run.predict(data, { masks: reading.masks })).predicted).toEqual(placed.predicted);
  run.dispose();
  expect(hashesIn(old)).toEqual(before);

  const updated = await explore(data, { ...reading, out: old, update: true, clusters: 4 });
  expect(updated.clusters).toBe(4);
  expectClose(updated.embedding, stored.embedding);
  expectClose(updated.map, stored.map, 1e-3);
});
