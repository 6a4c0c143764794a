import { readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { encodeNpy, encodeNpz, loadImages } from '@gsub/datasets/node';
import { beforeAll, expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';
import { solids } from '../../../test/solids.js';
import { gsub, json, readNpy, readNpz } from './gsub.js';

const path = temporaryPaths();
const set = solids({ count: 45, noise: 0.02 });
const QUICK = ['--steps', 3, '--threads', 1];
const chunks = Array.from({ length: set.count }, (_, i) => set.image(i));
const save = (name, shape, values) =>
  writeFile(path(name), encodeNpy({ shape, type: 'float32', chunks: values }));

beforeAll(async () => {
  await save('solids.npy', [set.count, 16, 16, 16], chunks);
  await json('explore', path('solids.npy'), '--volumes', '--clusters', 3, '--out', path('run'), ...QUICK);
});

test('explore finds the kinds, and gives each a position, a quaternion and a mirror', () => {
  const { cluster, pose } = readNpz(path('run', 'objects.npz'));
  expect(new Set(Array.from(cluster.values, (found, i) => `${found} ${i % 3}`)).size).toBe(3);
  expect(pose.shape).toEqual([45, 8]);
  expect(Math.hypot(...pose.values.subarray(3, 7))).toBeCloseTo(1, 5);
  expect(readFileSync(path('run', 'objects.csv'), 'utf8')).toContain('slice,row,column,q0,q1,q2,q3,flip');
});

test('the averages are the same volumes as TIFF, as MRC and in the archive', async () => {
  const { images } = readNpz(path('run', 'averages', 'averages.npz'));
  for (const kind of ['tif', 'mrc']) {
    await json(
      'data',
      path('run', 'averages', `cluster-0.${kind}`),
      '--volumes',
      '--raw',
      '--out',
      path(`${kind}.npy`),
    );
    expect(readNpy(path(`${kind}.npy`))).toEqual({
      shape: [1, 16, 16, 16, 1],
      values: images.values.slice(0, 4096),
    });
  }
});

test('the run is exact, and reads volumes without being told again', async () => {
  expect(await json('check', path('run'), path('solids.npy'), '--count', 1)).toMatchObject({
    elements: 48,
    error: 0,
    exact: true,
  });
  await json('encode', path('run'), path('solids.npy'), '--out', path('codes.npz'));
  expect(readNpz(path('codes.npz')).embedding).toEqual(readNpz(path('run', 'objects.npz')).embedding);
});

test('an axis that could be slices gets a note that names the flag', async () => {
  await save('unclear.npy', [2, 8, 16, 16], chunks.slice(0, 1));
  const { stdout, stderr } = await gsub('data', path('unclear.npy'));
  expect(stdout + stderr).toMatch(/for channels.*--volumes/);
  expect((await gsub('data', path('unclear.npy'), '--volumes')).stdout).toContain('2 volumes of 8×16×16×1');
});

test('coarse slices are stretched, so that a ball is round', async () => {
  const ball = new Float32Array(8 * 24 * 24).map((_, i) =>
    Math.hypot(3 * (Math.floor(i / 576) - 3.5), (Math.floor(i / 24) % 24) - 11.5, (i % 24) - 11.5) < 8
      ? 1
      : 0,
  );
  await save('ball.npy', [1, 8, 24, 24, 1], [ball]);
  const { images } = await loadImages(path('ball.npy'), { volumes: true, spacing: [1.5, 0.5, 0.5] });
  expect(images.shape).toEqual([24, 24, 24, 1]);
  const spread = (along) =>
    images.image(0).reduce((sum, value, i) => sum + value * (along(i) - 11.5) ** 2, 0);
  expect(spread((i) => Math.floor(i / 576)) / spread((i) => i % 24)).toBeCloseTo(1, 0.6);
});

test('a label mask cuts objects out of a stack', async () => {
  const mask = new Float32Array(20 * 24 * 24).map((_, i) => {
    const [z, y, x] = [Math.floor(i / 576), Math.floor(i / 24) % 24, i % 24];
    return Math.hypot(z - 5, y - 6, x - 7) < 3 ? 4 : Math.hypot(z - 13, y - 16, x - 15) < 4 ? 9 : 0;
  });
  await save('mask.npy', [1, 20, 24, 24, 1], [mask]);
  await save('stack.npy', [1, 20, 24, 24, 1], [mask.map((label) => label / 10)]);
  const { images } = await loadImages(path('stack.npy'), { volumes: true, masks: path('mask.npy') });
  expect(images.columns).toMatchObject({
    object: [4, 9],
    field_slice: [5, 13],
    field_row: [6, 16],
    field_column: [7, 15],
  });
});

test('a U-Net learns from volumes with segments', async () => {
  const segments = chunks.slice(0, 2).map((values) => Uint8Array.from(values, (value) => value > 0.3));
  const arrays = {
    images: { shape: [2, 16, 16, 16, 1], type: 'float32', chunks: chunks.slice(0, 2) },
    segments: { shape: [2, 16, 16, 16], type: 'uint8', chunks: segments },
  };
  await writeFile(path('marked.npz'), encodeNpz(arrays));
  await json('train', path('marked.npz'), '--volumes', '--model', 'unet', '--out', path('unet'), ...QUICK);
  await json('segment', path('unet'), path('marked.npz'), '--out', path('found.npz'));
  expect(readNpz(path('found.npz')).segments.shape).toEqual([2, 16, 16, 16]);
});

test('a size that cannot be held is refused, with one that can', async () => {
  const { code, stderr } = await gsub(
    'train',
    path('solids.npy'),
    '--volumes',
    '--size',
    600,
    '--out',
    path('large'),
  );
  expect(code).not.toBe(0);
  expect(stderr).toMatch(/--size of \d+×\d+×\d+ would fit/);
});
