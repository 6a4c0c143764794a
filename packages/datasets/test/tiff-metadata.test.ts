import { rmSync } from 'node:fs';
import { loadImages } from '@gsub/datasets/node';
import { Random } from '@gsub/random';
import { expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';
import { put, valuesOf } from './files.js';
import { omeOf, tiffOf } from './tiffs.js';

const path = temporaryPaths();
const u16 = (...values) => Uint16Array.from(values);

async function read(data, options) {
  const { images, notes, skipped } = await loadImages(data, { raw: true, ...options });
  return {
    shape: [images.count, ...images.shape],
    values: valuesOf(images),
    notes: notes.join(' '),
    skipped,
  };
}

const IMAGEJ = 'ImageJ=1.54f\n';
const FALLING = Array.from({ length: 768 }, (_, i) => 65535 - 256 * (i % 256));

test.each([
  ['a lookup table', { values: Uint8Array.of(0, 7), tags: { 262: 3, 320: FALLING } }, '', [0, 7]],
  ['an inverting table', { values: u16(1, 900), tags: { 262: 0 } }, '', [1, 900]],
  ['the same on floats', { values: Float32Array.of(1.5, -2), tags: { 262: 0 } }, '', [1.5, -2]],
  ['signed values', { values: u16(32760, 32778) }, 'cf=0\nc0=-32768.0\nc1=1.0\n', [-8, 10]],
  ['a linear calibration', { values: Uint8Array.of(0, 10) }, 'cf=0\nc0=-1\nc1=0.25\n', [-1, 1.5]],
  ['a curve, which is not applied', { values: Uint8Array.of(0, 10) }, 'cf=1\nc0=1\nc1=2\nc2=3\n', [0, 10]],
])("ImageJ's values are as it measures them, with %s", async (name, page, settings, values) => {
  const file = put(path(`${name}.tif`), tiffOf([{ ...page, description: IMAGEJ + settings }]));
  expect((await read(file)).values).toEqual(values);
});

test("another program's MinIsWhite is inverted", async () => {
  const file = put(path('white.tif'), tiffOf([{ values: u16(1, 900), tags: { 262: 0 } }]));
  expect((await read(file)).values).toEqual([65534, 64635]);
});

test('a run of an earlier release goes on reading as it learnt to, and says so', async () => {
  const file = put(path('old.tif'), tiffOf([{ values: u16(1, 900), tags: { 262: 0 }, description: IMAGEJ }]));
  const { preparation } = await loadImages(file);
  expect(await read(file, { like: preparation })).toMatchObject({ values: [1, 900], notes: '' });
  const like = { ...preparation, reading: undefined };
  expect(await read(file, { like })).toMatchObject({
    values: [65534, 64635],
    notes: expect.stringContaining('as the release that made this run did'),
  });
  expect((await loadImages(file, { like })).preparation.reading).toBeUndefined();
});

/** Three planes 2 apart, of pixels 0.5 wide. */
const STK = {
  values: u16(1, 2, 3, 4, 5, 6),
  width: 2,
  tags: {
    33628: { count: 3, words: (at) => [3, 1, 4, at + 24, 5, at + 24, 1, 2] },
    33629: { count: 3, words: () => new Array(3).fill([2, 1, 0, 0, 0, 0]).flat() },
  },
};

test("a MetaMorph stack has all its planes, and its voxels' size", async () => {
  const file = put(path('z.stk'), tiffOf([STK]));
  expect(await read(file)).toMatchObject({ shape: [3, 1, 2, 1], values: [1, 2, 3, 4, 5, 6] });
  expect((await loadImages(file, { volumes: true })).preparation.source.spacing).toEqual([2, 0.5, 0.5]);
  const packed = put(path('packed.stk'), tiffOf([{ ...STK, tags: { ...STK.tags, 259: 5 } }]));
  await expect(read(packed)).rejects.toThrow('compressed MetaMorph stack');
});

const qpi = (type, ...values) => ({
  values: u16(...values),
  description: `<PerkinElmer-QPI-ImageDescription><ImageType>${type}</ImageType>`,
});
const QPTIFF = [
  qpi('FullResolution', 1, 2),
  qpi('FullResolution', 3, 4),
  qpi('Thumbnail', 9),
  qpi('Label', 9, 9),
];

test("a QPTIFF is one image, without the slide's other pictures", async () => {
  expect(await read(put(path('s.qptiff'), tiffOf(QPTIFF)))).toMatchObject({
    shape: [1, 1, 2, 2],
    values: [1, 3, 2, 4],
  });
});

const at = (page) => `<TiffData IFD="${page}"/>`;
const SERIES = [
  { name: 'small', width: 1, type: 'uint8', sizes: [1, 1, 1], data: at(0) },
  { name: 'left', sizes: [1, 1, 1], data: at(1) },
  { name: 'right', sizes: [1, 1, 1], data: at(2) },
  { name: 'macro image', width: 3, sizes: [1, 1, 1], data: at(3) },
];
const SCAN = [Uint8Array.of(9), u16(1, 2), u16(3, 4), u16(7, 7, 7)].map((values, i) => ({
  values,
  description: i === 0 && omeOf('u', SERIES),
}));

test("an OME-TIFF gives its scan's series, or the one that `key` names", async () => {
  const file = put(path('scan.ome.tif'), tiffOf(SCAN));
  expect(await read(file)).toMatchObject({
    values: [1, 2, 3, 4],
    notes: expect.stringContaining('1 (left), 2 (right), and not 0 (small), 3 (macro image)'),
  });
  expect((await read(file, { key: 'right' })).values).toEqual([3, 4]);
  const { preparation } = await loadImages(file, { key: '3' });
  expect((await read(file, { like: preparation })).values).toEqual([7, 7, 7]);
  await expect(read(file, { key: '4' })).rejects.toThrow('no series "4"');
});

test('a series whose pages are lost is listed', async () => {
  expect(await read(put(path('short.ome.tif'), tiffOf(SCAN.slice(0, 2))))).toMatchObject({
    values: [1, 2],
    skipped: [{ reason: 'its series 2 lacks some of its pages' }],
  });
});

/** Two channels, slices and times, in the files that `nameOf` gives. A plane's values are 100t + 10z + c. */
function writeSet(folder, nameOf, companion) {
  const planes = [0, 1].flatMap((t) => [0, 1].flatMap((z) => [0, 1].map((c) => ({ t, z, c }))));
  const files = new Map();
  const data = planes.map(({ t, z, c }) => {
    const name = `${nameOf({ t, z, c })}.ome.tif`;
    if (!files.has(name)) files.set(name, []);
    const page = files.get(name).push(100 * t + 10 * z + c) - 1;
    return `<TiffData FirstT="${t}" FirstZ="${z}" FirstC="${c}" IFD="${page}"><UUID FileName="${name}">urn:${name}</UUID></TiffData>`;
  });
  const series = [{ sizes: [2, 2, 2], data: data.toReversed().join('') }];
  if (companion) put(path(folder, companion), omeOf('urn:companion', series));
  for (const [name, values] of files) {
    const description = companion
      ? `<OME UUID="urn:${name}"><BinaryOnly MetadataFile="${companion}"/></OME>`
      : omeOf(`urn:${name}`, series);
    put(path(folder, name), tiffOf(values.map((value) => ({ values: u16(value, value), description }))));
  }
  return path(folder);
}

const WHOLE = [0, 10, 100, 110].flatMap((value) => [value, value + 1, value, value + 1]);

test.each([
  ['time', ({ t }) => `t${t}`],
  ['channel', ({ c }) => `c${c}`],
  ['plane', ({ t, z, c }) => `t${t}_z${z}_c${c}`],
  ['plane, with a companion', ({ t, z, c }) => `t${t}_z${z}_c${c}`, 'set.companion.ome'],
])('an OME-TIFF with a file for each %s gives each image once', async (name, nameOf, companion) => {
  const folder = writeSet(name, nameOf, companion);
  expect(await read(folder)).toMatchObject({ shape: [4, 1, 2, 2], values: WHOLE, skipped: [] });
  expect(await read(folder, { volumes: true })).toMatchObject({ shape: [2, 2, 1, 2, 2], values: WHOLE });
});

test("a set's files can still be chosen and joined by name, and a lost one is named", async () => {
  const folder = writeSet('set', ({ t, c }) => `t${t}_c${c}`);
  expect((await read(folder, { channelSuffixes: ['_c0', '_c1'] })).values).toEqual(WHOLE);
  expect(await read(folder, { include: ['*_c1*'] })).toMatchObject({
    values: WHOLE.filter((value) => value % 2 === 1),
    notes: expect.stringContaining("1 of an OME-TIFF's 2 channels"),
  });
  rmSync(path('set', 't1_c0.ome.tif'));
  expect(await read(folder)).toMatchObject({
    shape: [2, 1, 2, 2],
    skipped: [{ name: 't1_c1.ome.tif', reason: expect.stringContaining('t1_c0.ome.tif, which is missing') }],
  });
});

test('such files with changed bytes load, or are refused by name', async () => {
  const samples = [[STK], QPTIFF, SCAN].map(tiffOf);
  const random = new Random(0);
  const outcomes = new Set();
  for (let round = 0; round < 900; round++) {
    const bytes = Buffer.from(samples[round % 3]);
    for (let n = 0; n < 3; n++) bytes[random.integer(bytes.length)] = [0, 255, 45, 57, 34][random.integer(5)];
    const result = await read(put(path('changed.tif'), bytes), { volumes: round % 2 === 0 }).catch(
      (error) => error,
    );
    outcomes.add(result instanceof Error);
    if (!(result instanceof Error)) continue;
    expect(result.message, `round ${round}`).toContain('changed.tif');
    expect(result.cause?.stack ?? '', `round ${round}`).not.toMatch(/^(Type|Range)Error/);
  }
  expect(outcomes.size).toBe(2);
});
