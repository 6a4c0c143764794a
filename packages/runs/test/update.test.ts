import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { encodeNpy, readArray } from '@gsub/datasets/node';
import { GroupAutoencoder } from '@gsub/gae';
import { explore, openRun, train } from '@gsub/runs';
import { restore } from '@gsub/train';
import { readModel } from '@gsub/train/node';
import { beforeAll, expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';
import { objects } from '../../../test/objects.js';
import { expectNoLeak, expectSameBytes, use } from '../../../test/tensors.js';
import { hashesIn, rowsIn } from './run-files.js';

const path = temporaryPaths();
const set = objects({ count: 36, noise: 0.04 });
const [DATA, LABELS, TABLE] = ['stack.npy', 'labels.csv', 'table.csv'].map((name) => path(name));
const FIRST = { steps: 0, threads: 1 };
let first = null;

const writeStack = (file, count) =>
  writeFile(
    file,
    encodeNpy({
      shape: [count, 32, 32],
      type: 'float32',
      chunks: Array.from({ length: count }, (_, i) => set.image(i)),
    }),
  );

const writeLabels = (file, count) =>
  writeFileSync(
    file,
    `name,label\n${Array.from({ length: count }, (_, i) => `${i},${set.classes[i % 3]}\n`).join('')}`,
  );

function copyOfFirst(name) {
  cpSync(path('first'), path(name), { recursive: true });
  return path(name);
}

beforeAll(async () => {
  await use('wasm');
  await writeStack(DATA, 36);
  writeLabels(LABELS, 9);
  writeFileSync(TABLE, 'name,dose,well,size\n0,0.5,B02,big\n1,NA,007,small\n2,-2,B03,big\n');
  first = await explore(DATA, { ...FIRST, out: path('first') });
});

test('with no steps there is no autoencoder, and all else is the same', async () => {
  const whole = await explore(DATA, { ...FIRST, steps: 3, out: path('whole') });
  expect([first.invariant.length, first.latents, whole.latents]).toEqual([0, 0, 32]);
  for (const name of ['embedding', 'pose', 'confidence', 'cluster', 'map', 'outlier'])
    expectSameBytes(first[name], whole[name]);
  const headingsIn = (run) => Object.keys(rowsIn(path(run, 'objects.csv'))[0]);
  expect(headingsIn('first')).toEqual(headingsIn('whole').filter((heading) => !/^z\d+$/.test(heading)));
  restore(readModel(path('whole')), GroupAutoencoder).dispose();

  await expectNoLeak(async () => {
    const run = await openRun(path('first'));
    expectSameBytes((await run.encode(DATA)).embedding, first.embedding);
    expect((await run.align(DATA)).shape).toEqual([36, 32, 32, 1]);
    expect(await run.check(DATA, { count: 2 })).toMatchObject({ exact: true });
    await expect(run.reconstruct(DATA)).rejects.toThrow('steps');
    run.dispose();
  });
});

const FROM_EMBED = ['embed', 'cluster', 'map', 'guess', 'cluster-averages', 'pictures'];

test.each([
  ['nothing', {}, []],
  ['clusters', { clusters: 5 }, ['cluster', 'cluster-averages']],
  ['labels', { labels: LABELS }, ['guess', 'label-averages']],
  ['a table', { table: TABLE }, []],
  ['steps', { steps: 2 }, ['autoencode', 'pictures']],
  ['what is ignored', { ignore: ['brightness'] }, FROM_EMBED],
  ['the group', { group: 'se2' }, ['pose', ...FROM_EMBED.toSpliced(5, 0, 'label-averages')]],
])('an update of %s redoes only what that touches, and equals a fresh run', async (name, change, redone) => {
  const out = copyOfFirst(name);
  await expectNoLeak(async () =>
    expect((await explore(DATA, { out, update: true, ...change })).redone).toEqual(redone),
  );
  await explore(DATA, { ...FIRST, ...change, out: path(`fresh ${name}`) });
  expect(hashesIn(out)).toEqual(hashesIn(path(`fresh ${name}`)));
});

test('an update notices files that have changed, and leaves nothing of what it replaces', async () => {
  const [out, data, labels] = [path('changing'), path('other', 'stack.npy'), path('changing.csv')];
  cpSync(DATA, data);
  writeLabels(labels, 6);
  await explore(data, { ...FIRST, steps: 2, clusters: 6, labels, out });
  writeLabels(labels, 12);
  expect((await explore(data, { out, update: true })).redone).toEqual(['guess', 'label-averages']);
  await writeStack(data, 30);
  await expect(explore(data, { out, resume: true })).rejects.toThrow('not the images that it began with');
  await explore(data, { out, update: true, steps: 0, clusters: 2 });
  await explore(data, { ...FIRST, clusters: 2, labels, out: path('changed') });
  expect(hashesIn(out)).toEqual(hashesIn(path('changed')));
});

test('an update does not replace a run with other data', async () => {
  const out = copyOfFirst('kept');
  await writeStack(path('week 2.npy'), 20);
  await expect(explore(path('week 2.npy'), { out, update: true })).rejects.toThrow(
    'it is of stack.npy, and week 2.npy has other images',
  );
  expect(hashesIn(out)).toEqual(hashesIn(path('first')));
  await writeStack(path('renamed.npy'), 36);
  expect((await explore(path('renamed.npy'), { out, update: true })).redone).toEqual([]);
});

test("train goes on with an explored run's autoencoder, and the tables follow", async () => {
  const out = path('trained on');
  await explore(DATA, { ...FIRST, steps: 2, out });
  await expect(train(DATA, { out, resume: true, latents: 8 })).rejects.toThrow(
    '`latents` was 32 and is now 8',
  );
  const steps = [];
  let training = null;
  await expectNoLeak(async () => {
    training = await train(DATA, {
      out,
      resume: true,
      model: 'gae',
      steps: 4,
      onStep: ({ step }) => steps.push(step),
    });
  });
  expect(training).toMatchObject({
    finished: true,
    resumedFrom: 2,
    step: 4,
    report: path('trained on', 'report.html'),
  });
  expect(steps).toEqual([3, 4]);
  const run = await openRun(training.files);
  const { invariant, embedding } = await run.encode(DATA);
  run.dispose();
  expectSameBytes(embedding, first.embedding);
  expectSameBytes(invariant, (await readArray(path('trained on', 'objects.npz'), 'invariant')).values);
});

test('a finished run that is resumed takes new labels, and works out a stage whose file is lost', async () => {
  const out = copyOfFirst('resumed');
  rmSync(path('resumed', 'stages', 'map.safetensors'));
  const { redone, predicted, map } = await explore(DATA, { out, resume: true, labels: LABELS });
  expect(redone).toEqual(['map', 'guess', 'label-averages']);
  expect([...predicted]).toEqual([...set.labels]);
  expectSameBytes(map, first.map);
  expect(existsSync(path('resumed', '.draft'))).toBe(false);
});

test("the tables have the user's columns, and columns.csv describes every column", async () => {
  const out = copyOfFirst('described');
  const { axes } = await explore(DATA, { out, update: true, table: TABLE });
  const arrayOf = async (name) => [...(await readArray(path('described', 'objects.npz'), name)).values];
  expect((await arrayOf('dose')).slice(0, 4)).toEqual([0.5, Number.NaN, -2, Number.NaN]);
  expect((await arrayOf('well')).slice(0, 4)).toEqual(['B02', '007', 'B03', '']);
  expect((await arrayOf('table_size')).slice(0, 2)).toEqual(['big', 'small']);
  expect(await arrayOf('embedding_axes')).toEqual(axes);

  const described = readFileSync(path('described', 'columns.csv'), 'utf8').trimEnd().split('\n').slice(1);
  expect(described.map((line) => line.split(',')[0]).filter(Boolean)).toEqual(
    Object.keys(rowsIn(path('described', 'objects.csv'))[0]),
  );
  expect(described.find((line) => line.startsWith('e0,'))).toContain(
    `e0,embedding,${axes[0]},float32,,embed,`,
  );
});
