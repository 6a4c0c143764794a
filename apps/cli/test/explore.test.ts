import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { encodeNpy, encodePng } from '@gsub/datasets/node';
import { beforeAll, expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';
import { objects } from '../../../test/objects.js';
import { gsub, json, readNpz, start } from './gsub.js';

const path = temporaryPaths();
const set = objects({ count: 36, noise: 0.03 });
const QUICK = ['--steps', 30, '--threads', 1, '--checkpoint-every', 5];
const all = Array.from({ length: 36 }, (_, i) => set.image(i));

beforeAll(async () => {
  await writeFile(path('stack.npy'), encodeNpy({ shape: [36, 32, 32], type: 'float32', chunks: all }));
  // The third has two objects, and the second none.
  const masks = [0, 1, 2, 3].map((n) =>
    new Uint8Array(1024).map((_, i) =>
      n !== 1 && (i & 31) > 8 && (i & 31) < 22 && i > 256 && i < 768 ? 1 + Number(n === 2 && i > 512) : 0,
    ),
  );
  await writeFile(
    path('fields.npy'),
    encodeNpy({ shape: [4, 32, 32, 1], type: 'float32', chunks: all.slice(0, 4) }),
  );
  await writeFile(path('masks.npy'), encodeNpy({ shape: [4, 32, 32, 1], type: 'uint8', chunks: masks }));
  for (const [i, image] of all.slice(0, 7).entries()) {
    mkdirSync(path('folder', `kind${i % 3}`), { recursive: true });
    writeFileSync(
      path('folder', `kind${i % 3}`, `${i}.png`),
      await encodePng(i ? image : image.subarray(0, 512), [i ? 32 : 16, 32, 1]),
    );
  }
  writeFileSync(path('labels.csv'), 'name,label,row,dose\n0,a,A,1\n1,b,B,2\n3,a,A,3\n4,b,B,4\n5,,C,5\n');
  await json('explore', path('stack.npy'), '--out', path('run'), '--labels', path('labels.csv'), ...QUICK);
});

test('explore writes its tables, with guesses and the columns of a partly filled table', () => {
  const { embedding, ...arrays } = readNpz(path('run', 'objects.npz'));
  expect(embedding.shape[1]).toBeLessThanOrEqual(256);
  expect(Object.entries(arrays).map(([name, { shape }]) => `${name} ${shape}`)).toEqual([
    'invariant 36,32',
    'cluster 36',
    'predicted 36',
    'probability 36',
    'map 36,2',
    'outlier 36',
    'size 36',
    'pose 36,4',
    'confidence 36',
    'labels 36',
    'classes 2',
    'table_row 36',
    'dose 36',
    'area 36',
    'area_convex 36',
    'solidity 36',
    'eccentricity 36',
    'axis_major_length 36',
    'axis_minor_length 36',
    'feret_diameter_max 36',
    'equivalent_diameter_area 36',
    'euler_number 36',
    'perimeter 36',
    'circularity 36',
    'intensity_mean_0 36',
    'intensity_std_0 36',
    'intensity_max_0 36',
    'intensity_sum_0 36',
    'background_0 36',
    'rim_to_core_0 36',
    'cluster_medium 36',
    'cluster_fine 36',
    `embedding_axes ${embedding.shape[1]}`,
  ]);
  const rows = readFileSync(path('run', 'objects.csv'), 'utf8')
    .split('\n')
    .map((line) => line.split(','));
  expect(rows[0].slice(0, 9)).toEqual([
    'name',
    'label',
    'cluster',
    'predicted',
    'probability',
    'table_row',
    'dose',
    'map_x',
    'map_y',
  ]);
  expect([rows[6][5], rows[7][3], rows[8][3]]).toEqual(['C', 'a', 'b']);
  expect(readdirSync(path('run', 'averages'))).toEqual(
    expect.arrayContaining(['averages.npz', 'cluster-0.png', 'label-b.png']),
  );
});

test('a table with no evident labels gives columns only', async () => {
  writeFileSync(path('meta.csv'), 'file,plate,treatment\n0.png,1,none\n1.png,2,drug\n');
  const { stderr } = await gsub(
    'explore',
    path('folder'),
    '--out',
    path('meta'),
    '--labels',
    path('meta.csv'),
    '--steps',
    1,
  );
  expect(stderr).toContain('Took no labels');
  expect(readFileSync(path('meta', 'objects.csv'), 'utf8')).toMatch(
    /^name,label,cluster,plate,treatment,.*\nkind0\/0.png,kind0,0,1,none,/,
  );
});

test('killed while it trains, it resumes to the same tables', async () => {
  const args = [
    'explore',
    path('stack.npy'),
    '--out',
    path('killed'),
    '--labels',
    path('labels.csv'),
    ...QUICK,
  ];
  const { child, done } = start(...args);
  while (!existsSync(path('killed', 'model.safetensors'))) await sleep(5);
  child.kill('SIGKILL');
  await done;
  expect(existsSync(path('killed', 'objects.npz'))).toBe(false);
  await json(...args, '--resume');
  expect(readFileSync(path('killed', 'objects.npz')).equals(readFileSync(path('run', 'objects.npz')))).toBe(
    true,
  );
});

test.each([
  ['folder', 'npz', 2, []],
  ['stack.npy', 'csv', 2, ['--labels', 'labels.csv']],
  ['fields.npy', 'csv', 3, ['--masks', 'masks.npy']],
])("shards of %s merge to one process's .%s", async (data, format, count, [flag, file]) => {
  const args = (out) => [
    'encode',
    path('run'),
    path(data),
    '--out',
    path(`${data}-${out}.${format}`),
    ...(flag ? [flag, path(file)] : []),
  ];
  await json(...args('whole'));
  for (let index = count; index > 1; index--)
    expect(await json(...args('merged'), '--shard', `${index}/${count}`)).toMatchObject({ finished: false });
  expect((await json(...args('merged'), '--shard', `1/${count}`)).latents).toBe(32);
  const [whole, merged] = ['whole', 'merged'].map((out) =>
    readFileSync(path(`${data}-${out}.${format}`), 'latin1'),
  );
  expect(merged).toBe(whole);
  expect(readdirSync(path()).filter((name) => name.includes('.shards'))).toEqual([]);
});
