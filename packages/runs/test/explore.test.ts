import { existsSync, readFileSync } from 'node:fs';
import { Random } from '@gsub/random';
import { explore, openRun, train } from '@gsub/runs';
import { beforeAll, expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';
import { eightMotions, moveByHand } from '../../../test/images.js';
import { objects } from '../../../test/objects.js';
import { expectNoLeak, expectSameBytes, use } from '../../../test/tensors.js';

const path = temporaryPaths();
const set = objects({ count: 90, noise: 0.05 });
const QUICK = { steps: 6, threads: 1 };
let found = null;

beforeAll(async () => {
  await use('wasm');
  found = await explore(set, { ...QUICK, out: path('whole') });
});

test('it finds the kinds without their labels', async () => {
  expect(found.clusters).toBe(3);
  expect(found.cluster.every((cluster, i) => cluster === found.cluster[i % 3])).toBe(true);
  await expectNoLeak(async () =>
    expectSameBytes(
      (await explore(set.with({ labels: undefined, classes: undefined }), QUICK)).embedding,
      found.embedding,
    ),
  );
});

test('encode places moved images alike, whatever their batch and thread', async () => {
  const run = await openRun(path('whole'));
  const motions = eightMotions(32, new Random(0));
  const moved = set.with({
    image: (index) => moveByHand(set.image(index), [1, 32, 32, 1], motions[index % 8]),
  });
  const [all, one] = [await run.encode(moved), await run.encode(moved.select([7]))];
  const many = await run.encode(moved.select(Array.from({ length: 90 * 30 }, (_, i) => i % 90)), {
    threads: 2,
  });
  for (const name of ['embedding', 'invariant', 'confidence', 'cluster']) {
    const length = found[name].length / 90;
    expectSameBytes(all[name], found[name]);
    expectSameBytes(one[name], found[name].subarray(7 * length, 8 * length));
    for (let copy = 0; copy < 30; copy++)
      expectSameBytes(many[name].subarray(90 * length * copy, 90 * length * (copy + 1)), found[name]);
  }
  expect(await run.check(set, { count: 2 })).toMatchObject({ exact: true, errors: { embedding: 0 } });
  const { neighbours } = await run.neighbours(set, { to: 4 });
  expect(neighbours.map(({ index }) => index % 3)).toEqual(new Array(10).fill(1));
});

test.each(['learning templates', 'embedding', 'training', 'encoding'])(
  'stopped while %s, it resumes to the same tables',
  async (when) => {
    const stop = new AbortController();
    const options = { ...QUICK, out: path(when), resume: true };
    await expect(
      explore(set, {
        ...options,
        signal: stop.signal,
        onProgress: ({ stage }) => stage === when && stop.abort(),
      }),
    ).rejects.toThrow('aborted');
    await explore(set, options);
    for (const file of ['objects.npz', 'objects.csv'])
      expectSameBytes(readFileSync(path(when, file)), readFileSync(path('whole', file)));
  },
);

test('a run is not resumed as another, and training over it removes its tables', async () => {
  const out = path('other');
  await explore(set, { ...QUICK, out, clusters: 2 });
  await expect(explore(set, { out, resume: true, clusters: 4 })).rejects.toThrow(
    '`clusters` was 2 and is now 4',
  );
  await expect(explore(set, { out, resume: true, ignore: ['size'] })).rejects.toThrow('`ignore`');
  await train(set, { ...QUICK, out, overwrite: true });
  expect(existsSync(path('other', 'objects.csv'))).toBe(false);
  await expect(explore(set, { out, resume: true })).rejects.toThrow('trained and not explored');
});

test.each([
  [() => explore(set, { ignore: ['colour'] }), 'takes size and brightness'],
  [() => explore(set.select([0, 1]), { clusters: 3 }), '2 images cannot make 3 clusters'],
  [() => train(set, { model: 'monet-gae', pose: 'templates' }), 'does not apply'],
  [() => train(set, { centred: true, pose: 'moments' }), '`centred` needs'],
  [() => explore(set, { update: true }), 'act on the run in `out`'],
])('wrong options are refused: %#', (call, message) => expect(call()).rejects.toThrow(message));

test.each([
  [{ model: 'classifier', group: 'se2', steps: 60 }, 'ViewClassifier'],
  [{ model: 'classifier', group: 'e2', centred: true }, 'ViewClassifier'],
  [{ model: 'classifier', group: 'e2', pose: 'moments' }, 'InvariantClassifier'],
  [{ model: 'classifier', pose: 'templates' }, 'InvariantClassifier'],
  [{ group: 'p4', centred: true }, 'GroupAutoencoder'],
  [{ group: 'se2' }, 'GroupAutoencoder'],
])('%j is a %s, and exact', async (options, name) => {
  const run = await openRun((await train(set, { ...QUICK, ...options })).files);
  expect(run.model.constructor.name).toBe(name);
  expect((await run.check(set, { count: 2 })).exact).toBe(true);
  if (name === 'ViewClassifier')
    expect((await run.evaluate(objects({ count: 30, noise: 0.05, seed: 1 }))).accuracy).toBeGreaterThan(0.9);
});

test('the view classifier resumes to the same weights, on two threads', async () => {
  const options = { model: 'classifier', group: 'e2', steps: 21, threads: 2, batchSize: 4 };
  const stop = new AbortController();
  await train(set, {
    ...options,
    out: path('views'),
    signal: stop.signal,
    onStep: ({ step }) => step === 2 && stop.abort(),
  });
  expect((await train(set, { out: path('views'), resume: true })).files).toEqual(
    (await train(set, options)).files,
  );
});
