import { readFileSync } from 'node:fs';
import { loadImages } from '@gsub/datasets/node';
import { unzipSync } from 'fflate';
import { beforeAll, expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';
import { put } from './files.js';

const path = temporaryPaths();
const NAMES = ['imagej.tif', 'channels.tif', 'stack.ome.tif', 'map.mrc', 'image.zarr'];

beforeAll(() => {
  const files = unzipSync(readFileSync(new URL('fixtures/volumes.zip', import.meta.url)));
  for (const [name, bytes] of Object.entries(files)) if (!name.endsWith('/')) put(path(name), bytes);
});

test.each(NAMES)('%s gives its voxels in order, and their spacing', async (name) => {
  const channels = name === 'channels.tif' ? 2 : 1;
  const { images } = await loadImages(path(name), { volumes: true, raw: true });
  expect([images.count, ...images.shape]).toEqual([1, 4, 12, 12, channels]);
  expect([...images.image(0)]).toEqual(
    Array.from({ length: 576 * channels }, (_, i) => Math.floor(i / channels) + 1000 * (i % channels)),
  );
  const prepared = await loadImages(path(name), { volumes: true });
  expect(prepared.notes.join()).toContain('3 by 1 by 1');
  expect(prepared.images.shape).toEqual([12, 12, 12, channels]);
});

test.each(NAMES)('%s read as images says how to keep it whole', async (name) => {
  const { images, notes } = await loadImages(path(name));
  expect(images.count).toBe(4);
  expect(notes.join()).toContain('`volumes`');
});

test('a given spacing wins over the stored one, and a bad one is refused', async () => {
  const { notes } = await loadImages(path('map.mrc'), { volumes: true, spacing: [1, 1, 1] });
  expect(notes.join()).not.toContain('3 by 1 by 1');
  await expect(loadImages(path('map.mrc'), { volumes: true, spacing: [1, 0, 1] })).rejects.toThrow(/spacing/);
  await expect(loadImages(path('map.mrc'), { spacing: [2, 1, 1] })).rejects.toThrow(/needs `volumes`/);
});
