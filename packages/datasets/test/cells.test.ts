import { loadImages } from '@gsub/datasets/node';
import { expect, test } from 'vitest';
import { Store } from '../dist/steps/store.js';

test('generated cells follow their seed, and one kind is rare', async () => {
  const { images } = await loadImages('cells', { count: 400 });
  const counts = images.classes.map((_, kind) => images.labels.filter((label) => label === kind).length);
  expect(images.shape[2]).toBe(2);
  expect(counts.map((count) => count > 0 && count < 25)).toEqual(
    images.classes.map((name) => name === 'dividing'),
  );
  const areas = async (seed) => (await loadImages('cells', { count: 40, seed })).images.columns.area;
  expect(await areas(0)).toEqual(images.columns.area.slice(0, 40));
  expect(await areas(1)).not.toEqual(await areas(0));
});

test('images that wait on disk come back as they were', () => {
  const store = new Store();
  const make = (i) =>
    i % 3 ? new Uint16Array(2 ** 21 + i).fill(i).fill(7, i, 2 * i) : new Uint8Array(1001).fill(200, i);
  for (let i = 0; i < 80; i++) store.add(make(i));
  expect(store.slabs.filter((slab) => typeof slab === 'number').length).toBeGreaterThan(3);
  const bytesOf = ({ buffer, byteOffset, byteLength }) => Buffer.from(buffer, byteOffset, byteLength);
  for (let i = 79; i >= 0; i--) expect(bytesOf(store.get(i)).equals(bytesOf(make(i))), String(i)).toBe(true);
});
