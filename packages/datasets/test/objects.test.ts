import { existsSync, readFileSync } from 'node:fs';
import { prepareImages } from '@gsub/datasets/internal';
import { loadImages } from '@gsub/datasets/node';
import { Random } from '@gsub/random';
import { expect, test } from 'vitest';
import { gsub, json, readNpz } from '../../../apps/cli/test/gsub.js';
import { temporaryPaths } from '../../../test/folders.js';
import { npy, put, raster } from './files.js';

const path = temporaryPaths();
const SIDE = 96;
/** Row, column and radius. The second and third touch, and the last is cut by the edge. */
const DISCS = [
  [20, 20, 6],
  [60, 40, 9],
  [60, 56, 8],
  [30, 70, 7],
  [93, 80, 7],
];
const discAt = (i) =>
  DISCS.findIndex(
    ([row, column, radius]) => Math.hypot(Math.floor(i / SIDE) - row, (i % SIDE) - column) <= radius,
  );
const NUMBERS = [70_000, 3, 500, 9, 4];
const field = (value = (disc) => (disc < 0 ? 100 : 1000 * (disc + 1))) =>
  npy([SIDE, SIDE], (i) => value(discAt(i), i));
const mask = () => field((disc) => NUMBERS[disc] ?? 0);
const png = (channels, value) => raster([SIDE, SIDE, channels], value).png().toBuffer();

test('each object is centred and whole, at one scale, with its neighbours hidden and its place kept', async () => {
  const options = { masks: put(path('mask.npy'), await mask()), raw: true };
  const { images, notes } = await loadImages(put(path('field.npy'), await field()), options);
  expect(images.columns).toMatchObject({ object: [3, 9, 500, 70_000], scale: [1, 1, 1, 1] });
  expect(notes).toEqual([
    expect.stringMatching(/4 objects out of 1 field. Left out 1 at the edge/),
    expect.stringMatching(/Took the masks for instances/),
  ]);
  const side = images.shape[0];
  for (const [index, disc] of [1, 3, 2, 0].entries()) {
    const image = images.image(index);
    const own = [...image.keys()].filter((i) => image[i] !== 100);
    expect([new Set(image), own.length]).toEqual([
      new Set([100, 1000 * (disc + 1)]),
      images.columns.area[index],
    ]);
    for (const along of [(i) => i % side, (i) => Math.floor(i / side)])
      expect(
        Math.abs(own.reduce((sum, i) => sum + along(i), 0) / own.length - (side - 1) / 2),
      ).toBeLessThanOrEqual(0.5);
    expect([images.columns.field_row[index], images.columns.field_column[index]]).toEqual(
      DISCS[disc].slice(0, 2).map((value) => expect.closeTo(value, 0)),
    );
  }
  expect((await loadImages(path('field.npy'), { ...options, keepEdges: true })).images.count).toBe(5);
});

test.each([
  ['binary', () => png(1, (i) => (discAt(i) < 0 ? 0 : 255)), 3],
  ['black on white', () => png(1, (i) => (discAt(i) < 0 ? 255 : 0)), 3],
  ['coloured', () => png(3, (i) => (discAt(Math.floor(i / 3)) + 1) * [50, 0, 20][i % 3]), 4],
])('a %s mask', async (_, make, count) => {
  const { images } = await loadImages(put(path('field.npy'), await field()), {
    masks: put(path('m.png'), await make()),
  });
  expect(images.count).toBe(count);
});

test('a mask of 1,000 objects keeps them all', async () => {
  const number = (i) => (i % 4 === 1 && Math.floor(i / 160) % 4 === 1 ? i : 0);
  const [data, masks] = [
    put(path('dots.npy'), await npy([100, 160], number)),
    put(path('dots-mask.npy'), await npy([100, 160], number)),
  ];
  expect(new Set((await loadImages(data, { masks })).images.columns.object).size).toBe(1000);
});

test('a field with no mask or a wrong one is listed, and the others are read', async () => {
  for (const name of 'abcd') put(path('plate', `${name}.npy`), await field());
  put(path('plate', 'a_mask.npy'), await mask());
  put(path('plate', 'b_mask.npy'), await npy([50, 50], () => 0));
  put(path('plate', 'c_mask.npy'), await field((_, i) => (i % 7) / 7));
  const { images, skipped } = await loadImages(path('plate'), { masks: path('plate', '*_mask.npy') });
  expect([images.names[0], images.count]).toEqual(['a.npy:3', 4]);
  expect(skipped.map(({ reason }) => reason)).toEqual(
    [/is 50×50, and the field is 96×96/, /probabilities/, /no mask is named like it/].map((text) =>
      expect.stringMatching(text),
    ),
  );
});

test('a file for each object, in a folder for each field, is one mask', async () => {
  for (const id of ['x9', 'y7']) {
    put(path('bowl', id, 'images', `${id}.npy`), await field());
    for (const one of [1, 2])
      put(path('bowl', id, 'masks', `${'pq'[one - 1]}.npy`), await field((disc) => Number(disc === one)));
  }
  expect((await loadImages(path('bowl'), { masks: path('bowl') })).images.columns.object).toEqual([
    1, 2, 1, 2,
  ]);
});

test.each([1, -1])(
  'objects of sign %i are found on an uneven, noisy ground, and touching ones are split',
  async (sign) => {
    const random = new Random(1);
    const values = Float32Array.from(
      { length: SIDE ** 2 },
      (_, i) => 500 + (i % SIDE) + 8 * random.normal() + sign * (discAt(i) < 0 ? 0 : 100),
    );
    const { images } = await prepareImages({ shape: [SIDE, SIDE], values }, { findObjects: true });
    const found = images.columns.field_row.map((row, i) =>
      discAt(Math.round(row) * SIDE + Math.round(images.columns.field_column[i])),
    );
    expect(found.sort()).toEqual([0, 1, 2, 3]);
  },
);

test('noise alone has no objects', async () => {
  const random = new Random(2);
  const values = Float32Array.from({ length: SIDE ** 2 }, () => random.normal());
  await expect(prepareImages({ shape: [SIDE, SIDE], values }, { findObjects: true })).rejects.toThrow(
    /no objects in its 1 field/,
  );
});

test('the command shows, learns from and encodes joined fields, and every output says where an object is', async () => {
  for (const stain of ['_dna', '_actin']) put(path('fields', `=A1${stain}.npy`), await field());
  const masks = ['--masks', put(path('masks', '=A1.npy'), await mask())];
  const joined = [path('fields'), '--channel-suffixes', '_dna,_actin', ...masks];
  await json('data', ...joined, '--out', path('shown'));
  expect(
    ['=A1_500.png', 'objects.csv', 'outlines/=A1.png'].filter((name) => !existsSync(path('shown', name))),
  ).toEqual([]);
  await json('train', ...joined, '--out', path('run'), '--steps', 2, '--threads', 1);
  expect(JSON.parse(readFileSync(path('run', 'config.json'))).format).toBe(2);
  await json('train', path('fields'), '--out', path('run'), '--steps', 3, '--resume');
  const apply = (command, ...more) => json(command, path('run'), path('fields'), ...masks, ...more);
  await apply('encode', '--out', path('codes.csv'));
  expect(readFileSync(path('codes.csv'), 'utf8')).toMatch(
    /^name,field,object,field_row,field_column,area,scale,row,.*\n'=A1:3,'=A1,3,60,40,253,1,/,
  );
  for (const command of ['encode', 'align', 'reconstruct']) {
    await apply(command, '--out', path(`${command}.npz`));
    expect([...readNpz(path(`${command}.npz`)).object.values]).toEqual([3, 9, 500, 70_000]);
  }
  expect((await apply('similar', '--to', '=A1:9')).neighbours[0]).toMatchObject({
    object: 9,
    field_row: 30,
    distance: 0,
  });
  expect((await gsub('encode', path('run'), path('fields'), '--out', path('no.csv'))).stderr).toMatch(
    /whole field. Pass --masks or --find-objects/,
  );
});
