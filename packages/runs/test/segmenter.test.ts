import { cpSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { encodeNpy, loadImages } from '@gsub/datasets/node';
import { explore, openRun, train } from '@gsub/runs';
import { beforeAll, expect, test } from 'vitest';
import { blobs } from '../../../test/fields.js';
import { temporaryPaths } from '../../../test/folders.js';
import { python } from '../../../test/python.js';
import { shared } from '../../../test/shared.js';
import { expectSameBytes } from '../../../test/tensors.js';

const path = temporaryPaths();
const [FIELDS, MASKS] = [path('fields'), path('masks')];
const SMALL = { model: 'segmenter', masks: MASKS, group: 'se2', channels: 8, batchSize: 1, threads: 1 };
const SIZES = [
  [64, 64],
  [50, 71],
  [72, 60],
  [64, 64],
];
let training = null;

beforeAll(async () => {
  for (const folder of [FIELDS, MASKS]) mkdirSync(folder);
  for (const [i, size] of SIZES.entries()) {
    const { shape, values, labels } = blobs(i, size, 2);
    await writeFile(path('fields', `f${i}.npy`), encodeNpy({ shape, type: 'float32', chunks: [values] }));
    await writeFile(path('masks', `f${i}.npy`), encodeNpy({ shape: size, type: 'int32', chunks: [labels] }));
  }
  training = await train(FIELDS, { ...SMALL, steps: 200, holdOut: 1, learningRate: 0.01, out: path('run') });
});

test('it learns from a few fields of two channels, and says how well', async () => {
  expect(training).toMatchObject({ title: 'Segmenter-se2', count: 3, heldOut: { count: 1 } });
  expect(training.heldOut.f1).toBeGreaterThan(0.8);
  expect(readFileSync(training.report, 'utf8')).toContain(
    `On 1 held-out field: F1 ${training.heldOut.f1.toFixed(3)}`,
  );
  const run = await openRun(path('run'));
  expect((await run.evaluate(FIELDS, { masks: MASKS })).f1).toBeGreaterThan(0.8);
  expect(await run.check(FIELDS, { include: ['f1.npy'] })).toMatchObject({ exact: true, elements: 4 });
});

test("segment writes a label TIFF under each field's name, which explore cuts out as it does with the segmenter", async (context) => {
  const run = await openRun(path('run'));
  const { columns } = await run.segment(FIELDS, { out: path('labels') });
  expect(readdirSync(path('labels'))).toEqual(['f0.tif', 'f1.tif', 'f2.tif', 'f3.tif']);
  const { labels } = await run.segment({ shape: [50, 71, 2], values: blobs(1, [50, 71], 2).values });
  expect(Math.max(...labels)).toBe(columns.objects[1]);

  cpSync(path('run'), path('copy'), { recursive: true });
  const found = await explore(FIELDS, { segmenter: path('copy'), steps: 0, size: 16, out: path('explored') });
  const { images } = await loadImages(FIELDS, { masks: path('labels'), size: 16 });
  expect(found.names).toEqual(images.names);
  const explored = await openRun(path('explored'));
  expectSameBytes((await explored.encode(FIELDS)).embedding, found.embedding);
  await train(FIELDS, { steps: 201, out: path('copy'), resume: true });
  await expect(explored.encode(FIELDS)).rejects.toThrow('has changed since the run used it');

  const code =
    'import tifffile\nimage = tifffile.imread(given)\nresult = [str(image.dtype), image.shape, image.ravel()]';
  expect(await python(context, code, path('labels', 'f1.tif'))).toEqual(['uint16', [50, 71], [...labels]]);
});

test('a stopped run resumes to the same weights', async () => {
  const stop = new AbortController();
  const onStep = ({ step }) => step === 2 && stop.abort();
  await train(FIELDS, { ...SMALL, steps: 4, out: path('stopped'), signal: stop.signal, onStep });
  await expect(train(FIELDS, { out: path('stopped'), resume: true, count: 2 })).rejects.toThrow(
    'Cannot resume',
  );
  const resumed = await train(FIELDS, { out: path('stopped'), resume: true });
  expectSameBytes(resumed.files.weights, (await train(FIELDS, { ...SMALL, steps: 4 })).files.weights);
});

test('what does not suit a segmenter is refused', async () => {
  const run = await openRun(path('run'));
  await expect(train(FIELDS, { model: 'segmenter' })).rejects.toThrow('learns from `masks`');
  await expect(train(FIELDS, { ...SMALL, size: 32 })).rejects.toThrow('`size` does not apply to a segmenter');
  await expect(run.segment(FIELDS)).rejects.toThrow('The fields differ in size');
  await expect(run.segment(FIELDS, { out: path('x.npz') })).rejects.toThrow('must be a folder');
  await expect(run.segment(FIELDS, { selectChannels: [0] })).rejects.toThrow(
    'it has 1 channel, and the segmenter learnt from 2',
  );
  await expect(run.evaluate(FIELDS)).rejects.toThrow('scored against `masks`');
  await expect(explore(FIELDS, { segmenter: path('run'), masks: MASKS })).rejects.toThrow(
    'Choose one of `masks` and `segmenter`',
  );
  await expect(explore(FIELDS, { segmenter: 'cells' })).rejects.toThrow('There is no segmenter at cells');
});

test('the segmenter that comes with gsub finds nuclei that it has not seen', async (context) => {
  const [images, masks] = ['images', 'masks'].map((part) => shared(context, `data/fields/bowl/test/${part}`));
  const run = await openRun('nuclei');
  expect((await run.evaluate(images, { masks, count: 4 })).f1).toBeGreaterThan(0.8);
});
