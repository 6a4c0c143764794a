import { readArray } from '@gsub/datasets/node';
import { expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';
import { array, npy, npz, put } from './files.js';

const path = temporaryPaths();

test('an array comes as it is stored, from an .npy or by the first key that an .npz has', async () => {
  const single = put(path('a.npy'), await npy([2, 3], (i) => i - 2.5));
  expect(await readArray(single)).toEqual({
    shape: [2, 3],
    values: Float32Array.of(-2.5, -1.5, -0.5, 0.5, 1.5, 2.5),
  });
  const both = put(
    path('b.npz'),
    await npz({ x: array([1], () => 1), y: array([2], (i) => 300 + i, 'int32') }),
  );
  expect([...(await readArray(both, 'labels', 'y', 'x')).values]).toEqual([300, 301]);
  await expect(readArray(both, 'z')).rejects.toThrow(/b.npz: it has no array z. It has x, y/);
  await expect(readArray(both)).rejects.toThrow(/an array must be named/);
});

test('a Fortran array comes in row-major order', async () => {
  const bytes = await npy([2, 3], (i) => i);
  bytes.write('True ', bytes.indexOf('False'));
  expect([...(await readArray(put(path('f.npy'), bytes))).values]).toEqual([0, 2, 4, 1, 3, 5]);
});

test('a file that is cut off, or is no array, is refused by name', async () => {
  const bytes = await npy([64], () => 0);
  await expect(readArray(put(path('cut.npy'), bytes.subarray(0, -9)))).rejects.toThrow(
    /cut.npy: it is cut off/,
  );
  await expect(readArray(put(path('text.npy'), 'some words, and no array'))).rejects.toThrow(/text.npy: /);
});
