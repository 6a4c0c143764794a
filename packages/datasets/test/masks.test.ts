import { existsSync } from 'node:fs';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';
import { put, raster } from './files.js';
import {
  CENTRES,
  centresOf,
  DISCS,
  FIELD,
  fieldPlane,
  load,
  maskOf,
  planeOf,
  roiOf,
  SIDE,
  segNpyOf,
  tiff,
} from './lab.js';

const path = temporaryPaths();
const field = put(path('a.tif'), FIELD);
let count = 0;
const cut = (mask, options, name = 'a.tif') =>
  load(field, { masks: put(path(`${count++}`, name), mask), ...options });
const AREAS = DISCS.map((_, one) => planeOf((disc) => Number(disc === one)).reduce((a, b) => a + b));

const cells = planeOf((disc) => disc + 1);
const nuclei = planeOf((disc, depth) => (depth > 3 ? disc + 1 : 0));

test.each([
  ['instances', maskOf([7, 300, 65535, 2]), 'instances', [2, 7, 300, 65535]],
  ['two classes', maskOf([1, 2, 2, 1]), 'classes', [1, 1, 2, 2]],
  ['ones', maskOf([1, 1, 1, 1]), 'binary', [1, 2, 3, 4]],
  ['a background of 2', tiff(planeOf((disc) => (disc < 0 ? 2 : 1))), 'binary', [1, 2, 3, 4]],
  ['labels that wrap', maskOf([1, 2, 3, 1]), 'instances', [1, 1, 2, 3]],
  [
    'soft edges',
    tiff(planeOf((_, depth) => 255 * Math.max(0, Math.min(1, 0.503 + depth / 3)))),
    'binary',
    [1, 2, 3, 4],
  ],
  ['nuclei and then cells', tiff(nuclei, cells), 'instances', [1, 2, 3, 4]],
])('a mask of %s', async (_, mask, kind, objects) => {
  const found = await cut(mask);
  const { columns, names } = found.images;
  expect([found.findings.maskKind, columns.object, centresOf(found)]).toEqual([kind, objects, CENTRES]);
  expect(columns.area.toSorted()).toEqual(AREAS.toSorted());
  expect(new Set(names).size).toBe(4);
});

test('the options overrule the kind, the compartment and the background', async () => {
  expect((await cut(maskOf([1, 2, 2, 1]), { maskKind: 'instances' })).images.columns.object).toEqual([1, 2]);
  const inner = await cut(tiff(nuclei, cells), { maskChannel: 0 });
  expect(inner.images.columns.area.every((area, i) => area < AREAS[i] / 2)).toBe(true);
  expect(
    (await cut(maskOf([1, 2, 3, 4]), { maskBackground: 4, minArea: AREAS[1] })).images.columns.object,
  ).toEqual([2, 3]);
  const whole = await cut(maskOf(), { oneObject: true });
  expect(whole.images.columns.area).toEqual([AREAS.reduce((a, b) => a + b)]);
});

test('a mask at half the scale is enlarged, and one of another shape is refused', async () => {
  expect((await cut(maskOf(undefined, SIDE / 2))).images.columns.field_row).toEqual(
    CENTRES.map(([row]) => expect.closeTo(row, 0)),
  );
  await expect(cut(maskOf(undefined, 48))).rejects.toThrow(/it is 48×48, and the field is 64×64/);
});

test('a diagonal line parts two objects, and a diagonal stroke stays one', async () => {
  const across = (i) => Math.floor(i / SIDE) - (i % SIDE);
  const parted = await cut(tiff(planeOf((disc, _, i) => Number(disc === 0 && across(i) !== 0))));
  const stroke = await cut(tiff(planeOf((disc, _, i) => Number(disc === 0 && across(i) === 0))));
  expect([parted.images.count, stroke.images.count]).toEqual([2, 1]);
});

test('results that cannot be right are warned of', async () => {
  const rings = tiff(planeOf((disc, depth) => (disc < 0 ? 0 : 1 + Math.floor(40 * depth))));
  expect((await cut(rings, { maskKind: 'instances' })).notes.join()).toMatch(/Warning: .* specks, threads/);
  const elsewhere = tiff(planeOf((disc) => disc + 1, SIDE, [[31, 31, 6]]));
  expect((await cut(elsewhere)).notes.join()).toMatch(/Warning: .* looks like the background/);
  expect((await cut(maskOf())).notes.join()).not.toMatch(/Warning/);
});

/** Around each disc, as x and y. */
const SQUARES = DISCS.map(([row, column]) =>
  [
    [-4, -4],
    [5, -4],
    [5, 5],
    [-4, 5],
  ].map(([x, y]) => [column + x, row + y]),
);
const featureOf = (square, i) => ({
  type: 'Feature',
  geometry: { type: 'Polygon', coordinates: [square] },
  properties: { objectType: 'detection', classification: { name: i % 2 ? 'Tumor' : 'Stroma' } },
});
const runsOf = ([[left, top]]) => [left * SIDE + top, ...new Array(8).fill([9, SIDE - 9]).flat(), 9];
const cocoOf = (segmentationOf) =>
  JSON.stringify({
    images: [
      { id: 5, file_name: 'a.tif', height: SIDE, width: SIDE },
      { id: 6, file_name: 'b.tif', height: SIDE, width: SIDE },
    ],
    annotations: SQUARES.map((square, i) => ({
      id: i + 1,
      image_id: 5,
      segmentation: segmentationOf(square),
    })),
  });

test.each([
  ['RoiSet.zip', zipSync(Object.fromEntries(SQUARES.map((square, i) => [`${i}.roi`, roiOf(square)])))],
  ['a.geojson', JSON.stringify({ type: 'FeatureCollection', features: SQUARES.map(featureOf) })],
  ['polygons.json', cocoOf((square) => [square.flat()])],
  ['runs.json', cocoOf((square) => ({ size: [SIDE, SIDE], counts: runsOf(square) }))],
])('the outlines of %s', async (name, bytes) => {
  const { columns } = (await cut(bytes, {}, name)).images;
  expect(columns).toMatchObject({ object: [1, 2, 3, 4], area: [81, 81, 81, 81] });
  expect(columns.field_row.map((row, i) => [row, columns.field_column[i]])).toEqual(CENTRES);
  if (name === 'a.geojson') expect(columns.mask_class).toEqual(['Stroma', 'Tumor', 'Stroma', 'Tumor']);
});

test("Cellpose's pickle gives its masks, and calls nothing", async () => {
  const found = await cut(segNpyOf(cells, `touch ${path('called')}`), {}, 'a_seg.npy');
  expect([centresOf(found), existsSync(path('called'))]).toEqual([CENTRES, false]);
});

test("a field with no mask is listed and gets no other's, and a segmenter's other files are no fields", async () => {
  for (const well of ['A01', 'B01', 'B02']) put(path('plate', `x_${well}_s1.tif`), FIELD);
  for (const well of ['A01', 'B02', 'C05']) put(path('plate', `x_${well}_s1_cp_masks.tif`), maskOf());
  put(path('plate', 'x_A01_s1_flows.tif'), FIELD);
  const { images, findings } = await load(path('plate'), { masks: path('plate') });
  expect([...new Set(images.columns.well)]).toEqual(['A01', 'B02']);
  expect(findings).toMatchObject({
    withoutMask: ['x_B01_s1.tif'],
    masksWithoutImage: ['x_C05_s1_cp_masks.tif'],
  });
});

test('masks alone are silhouettes, and plain pages with one mask are channels', async () => {
  put(path('shapes', 'a.tif'), maskOf([5, 6, 7, 8]));
  const alone = await load(path('shapes'), { masks: path('shapes') });
  expect([alone.images.columns.object, Math.max(...alone.images.image(0))]).toEqual([[5, 6, 7, 8], 1]);
  const pages = put(
    path('pages.tif'),
    tiff(...[500, 600, 700, 800, 900, 950].map((level) => fieldPlane(level))),
  );
  const { images } = await load(pages, { masks: path('shapes', 'a.tif') });
  expect([images.count, images.shape[2]]).toEqual([4, 6]);
});

test('colours that repeat are objects of their own', async () => {
  const colours = [
    [255, 0, 0],
    [0, 255, 0],
    [255, 0, 0],
    [0, 255, 0],
  ];
  const png = await raster([SIDE, SIDE, 3], (i) => colours[cells[Math.floor(i / 3)] - 1]?.[i % 3] ?? 0)
    .png()
    .toBuffer();
  expect(centresOf(await cut(png, {}, 'a.png'))).toEqual(CENTRES);
});
