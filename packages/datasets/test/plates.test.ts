import { readFileSync } from 'node:fs';
import { prepareImages } from '@gsub/datasets/internal';
import { Random } from '@gsub/random';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { gsub, json } from '../../../apps/cli/test/gsub.js';
import { temporaryPaths } from '../../../test/folders.js';
import { put, raster } from './files.js';
import { FIELD, fieldPlane, load, maskOf, SIDE, tiff } from './lab.js';
import { tiffOf } from './tiffs.js';

const path = temporaryPaths();
const GUID = '12345678-1111-4222-8333-123456789ABC';

test.each([
  ['Operetta', (row, k) => `r0${row}c02f01p01-ch${k}sk1fk1fl1.tiff`],
  ['Yokogawa', (row, k) => `p_${' AB'[row]}02_T0001F001L01A0${k}Z01C0${k}.tif`],
  ['ImageXpress', (row, k) => `p_${' AB'[row]}02_s1_w${k}${GUID.replace('1111', `${row}${k}00`)}.tif`],
  ['Incucyte', (row, k) => `${k === 1 ? 'green' : 'red'}/VID1_${' AB'[row]}2_1_00d00h00m.tif`],
  ['a pattern', (row, k) => `Channel${k}-9-${' AB'[row]}-02.tif`, 'Channel{channel}-{n}-{well}.tif'],
])('the channels of %s join, each in its place', async (maker, nameOf, namePattern) => {
  for (const row of [1, 2])
    for (const k of [2, 1]) put(path(maker, nameOf(row, k)), tiff(new Uint16Array(4).fill(10 * row + k)));
  const { images, notes } = await load(path(maker), { raw: true, namePattern });
  expect(images.columns.well).toEqual(['A02', 'B02']);
  expect([0, 1].map((i) => [...images.image(i).subarray(0, 2)])).toEqual([
    [11, 12],
    [21, 22],
  ]);
  expect(notes.join()).toMatch(/Joined the channels/);
  expect((await load(path(maker), { namePattern: 'none' })).images.count).toBe(4);
});

test('planes are a volume where volumes are asked for, and a site that lacks a file is listed', async () => {
  for (const site of [1, 2])
    for (const plane of [1, 2, 3])
      for (const k of site === 2 && plane === 2 ? [1] : [1, 2])
        put(
          path('z', `r01c01f0${site}p0${plane}-ch${k}sk1fk1fl1.tiff`),
          tiff(new Uint16Array(4).fill(10 * plane + k)),
        );
  const { images, skipped } = await load(path('z'), { raw: true, volumes: true });
  expect([images.shape, [...new Set(images.image(0))]]).toEqual([
    [3, 2, 2, 2],
    [11, 12, 21, 22, 31, 32],
  ]);
  expect(skipped).toEqual([{ name: expect.stringContaining('f02'), reason: 'it has 0 files for ch2' }]);
});

const omeWith = (side, size, unit) =>
  `<OME><Image><Pixels DimensionOrder="XYCZT" Type="uint16" SizeX="${side}" SizeY="${side}" SizeC="1" SizeZ="1" SizeT="1" PhysicalSizeX="${size}" PhysicalSizeY="${size}" PhysicalSizeXUnit="${unit}" PhysicalSizeYUnit="${unit}"><TiffData/></Pixels></Image></OME>`;

test('the same objects at two pixel sizes come out alike', async () => {
  for (const [name, side, size, unit] of [
    ['a', 2 * SIDE, 250, 'nm'],
    ['b', SIDE, 0.5, 'µm'],
  ]) {
    const page = {
      values: fieldPlane(1000, side),
      width: side,
      height: side,
      description: omeWith(side, size, unit),
    };
    put(path('sizes', `${name}.ome.tif`), tiffOf([page]));
    put(path('sizes-masks', `${name}.tif`), maskOf(undefined, side));
  }
  const areasOf = ({ images }) => [2, 6].map((i) => images.image(i).reduce((a, b) => a + b));
  const found = await load(path('sizes'), { masks: path('sizes-masks') });
  expect(found.images.columns.pixel_size).toEqual([0.25, 0.25, 0.25, 0.25, 0.5, 0.5, 0.5, 0.5]);
  expect(areasOf(found)[0] / areasOf(found)[1]).toBeCloseTo(1, 1);
  const given = areasOf(await load(path('sizes'), { masks: path('sizes-masks'), pixelSize: 1 }));
  expect(given[0] / given[1]).toBeGreaterThan(3.5);
});

test('a scale bar is painted over in images of any size, in a later batch too, unless it is kept', async () => {
  for (let n = 0; n < 8; n++) {
    const [height, width] = [70 + 3 * n, 60 + 5 * n];
    const isInk = (row, column) =>
      Math.hypot(row - 25, column - 30 - n) < 8 + n ||
      (height - row > 6 && height - row < 10 && column > 5 && column < 40);
    const png = raster([height, width, 1], (i) => (isInk(Math.floor(i / width), i % width) ? 0 : 255));
    put(path('bars', `${n}.png`), await png.toColourspace('b-w').png().toBuffer());
  }
  const inkOf = ({ images }) => images.image(0).filter((value) => value < 0.5).length;
  const options = { keepSize: true, size: 128 };
  const [painted, kept, cropped] = await Promise.all(
    [{}, { keepMarks: true }, { crop: { bottom: 12 } }].map((more) =>
      load(path('bars'), { ...options, ...more }),
    ),
  );
  expect(painted.notes.join()).toMatch(/scale bar, in 8 images/);
  expect([inkOf(kept) - inkOf(painted), inkOf(cropped)]).toEqual([3 * 34, inkOf(painted)]);
  expect(inkOf(await load(path('bars', '0.png'), { like: painted.preparation }))).toBe(inkOf(painted));
  await expect(load(path('bars'), { crop: { top: 200 } })).rejects.toThrow(/`crop` leaves nothing of 0.png/);
});

test.each([1, 2, 3])('a mottled empty well has no objects, with seed %i', async (seed) => {
  const random = new Random(seed);
  const waves = Array.from({ length: 200 }, () => [
    random.normal() / 4,
    random.normal() / 4,
    7 * random.normal(),
  ]);
  const values = Float32Array.from({ length: 160 ** 2 }, (_, i) =>
    waves.reduce(
      (sum, [a, b, phase]) => sum + Math.sin(a * Math.floor(i / 160) + b * (i % 160) + phase),
      200 + random.normal(),
    ),
  );
  await expect(prepareImages({ shape: [160, 160], values }, { findObjects: true })).rejects.toThrow(
    /no objects/,
  );
});

test('the dry run says what matched, and the run has each well its row, with numbers as numbers', async () => {
  for (const name of ['P1_B02_s1', 'P1_B02_s2', 'P2_B02_s1', 'P2_C03_s1']) {
    put(path('screen', 'images', `${name}.tif`), FIELD);
    put(path('screen', 'masks', `${name}_cp_masks.tif`), maskOf());
  }
  const map = 'Plate,Well,drug,log_dose,code\n1,B2,=cmd(),-7.5,007\n2,B2,+/-,n/a,010\n2,H12,x,1,1';
  const flags = [
    path('screen', 'images'),
    '--masks',
    path('screen', 'masks'),
    '--table',
    put(path('map.csv'), map),
  ];
  expect(await json('data', ...flags, '--pixel-size', '325nm')).toMatchObject({
    plates: ['P1', 'P2'],
    wells: 3,
    sites: 4,
    maskKind: 'instances',
    pixelSizes: [0.325],
    withoutRow: ['P2_C03_s1.tif'],
    rowsWithoutImage: ['H12 2'],
  });
  await json('explore', ...flags, '--out', path('run'), '--steps', 0, '--threads', 1);
  const rows = parse(readFileSync(path('run', 'objects.csv')), { columns: true });
  const headings = Object.keys(rows[0]);
  const afterReleased = headings.findLastIndex((heading) => /^e\d+$/.test(heading)) + 1;
  expect(headings.slice(afterReleased, afterReleased + 3)).toEqual(['plate', 'well', 'site']);
  expect(
    [4, 8, 12].map((i) =>
      ['plate', 'well', 'site', 'drug', 'log_dose', 'code'].map((heading) => rows[i][heading]),
    ),
  ).toEqual([
    ['P1', 'B02', '2', "'=cmd()", '-7.5', '007'],
    ['P2', 'B02', '1', '+/-', '', '010'],
    ['P2', 'C03', '1', '', '', ''],
  ]);
  expect((await gsub('data', ...flags, '--crop', 'down=3')).stderr).toMatch(/as in bottom=31/);
});

test('an unclear join is refused before any image is read', async () => {
  for (const well of ['B02', 'C03']) put(path('early', `x_${well}_s1.tif`), FIELD);
  let read = 0;
  const table = put(path('twice.csv'), 'well,drug\nB02,a\nB02,b');
  await expect(load(path('early'), { table, onImage: () => read++ })).rejects.toThrow(
    /both for x_B02_s1.tif/,
  );
  expect(read).toBe(0);
  const progress = [];
  await load(path('early'), { onImage: (_, now) => progress.push(now) });
  expect(progress.at(-1)).toEqual({ done: 2, total: 2 });
});
