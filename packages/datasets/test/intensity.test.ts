import { prepareImages } from '@gsub/datasets/internal';
import { loadImages } from '@gsub/datasets/node';
import { Random } from '@gsub/random';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';
import { put, raster, valuesOf } from './files.js';

const path = temporaryPaths();
/** 16×16 images of a square on a ground. */
const squares = (peaks, ground = 0, Type = Float32Array) => ({
  shape: [peaks.length, 16, 16, 1],
  values: Type.from({ length: 256 * peaks.length }, (_, i) =>
    i % 16 > 5 && i % 16 < 10 && (i >> 4) % 16 > 5 && (i >> 4) % 16 < 10 ? ground + peaks[i >> 8] : ground,
  ),
});
const peaksOf = ({ images }) => Array.from({ length: images.count }, (_, i) => Math.max(...images.image(i)));
const stored = ({ preparation }) => ({ like: JSON.parse(JSON.stringify(preparation)) });

test('a stored scaling depends neither on the batch nor on the number type', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.integer({ min: 2, max: 30_000 }), { minLength: 1, maxLength: 5 }),
      fc.constantFrom(0, 100, -500),
      fc.constantFrom(Int16Array, Int32Array, Float32Array, Float64Array),
      fc.constantFrom('auto', 'fitted', 'each', 'asinh'),
      async (peaks, ground, Type, intensity) => {
        const learnt = await prepareImages(squares(peaks, ground), { intensity });
        for (const [i, peak] of peaks.entries()) {
          const alone = await prepareImages(squares([peak], ground, Type), stored(learnt));
          expect(alone.images.image(0)).toEqual(learnt.images.image(i));
        }
      },
    ),
    { seed: 1, numRuns: 150 },
  ));

test('pictures and arrays from 0 to 1 stand in for each other, with a note', async () => {
  const bytes = squares([204], 0, Uint8Array);
  const file = put(
    path('a.png'),
    await raster([16, 16, 1], (i) => bytes.values[i])
      .toColourspace('b-w')
      .png()
      .toBuffer(),
  );
  const asUnit = await prepareImages(squares([0.8]), stored(await loadImages(file)));
  expect([peaksOf(asUnit), asUnit.notes]).toEqual([
    [Math.fround(0.8)],
    [expect.stringMatching(/1 image as running from 0 to 1/)],
  ]);
  const like = stored(await prepareImages(squares([0.8]), {}));
  for (const loaded of [await loadImages(file, like), await prepareImages(bytes, like)])
    expect(peaksOf(loaded)).toEqual([Math.fround(0.8)]);
});

test('one bright image and one hot pixel leave the others their range, and stay bounded', async () => {
  const data = squares([...new Array(11).fill(0.004), 40]);
  data.values[0] = 1e9;
  const peaks = peaksOf(await prepareImages(data, {}));
  expect(peaks.slice(1, 11)).toEqual(new Array(10).fill(1));
  for (const peak of [peaks[0], peaks[11]]) expect(peak).toBeCloseTo(2, 2);
});

test('each channel has its own range', async () => {
  const [dim, bright] = [squares([300], 100).values, squares([50_000]).values];
  const { images } = await prepareImages(
    { shape: [1, 2, 16, 16], values: Uint16Array.of(...dim, ...bright) },
    {},
  );
  expect(new Set(images.image(0))).toEqual(new Set([0, 1]));
});

test("'each' equalises images, and 'asinh' lifts the faint ones above a sky at 0", async () => {
  const data = squares([1000, 1000, 10], 50);
  expect(peaksOf(await prepareImages(data, { intensity: 'each' }))).toEqual([1, 1, 1]);
  const random = new Random(1);
  const lifted = await prepareImages(
    { ...data, values: data.values.map((value) => value + random.normal() / 3) },
    { intensity: 'asinh' },
  );
  expect(peaksOf(lifted)).toEqual(
    [1, 1, Math.asinh(10) / Math.asinh(1000)].map((peak) => expect.closeTo(peak, 1)),
  );
  expect(lifted.images.image(0)[0]).toBeCloseTo(0, 0);
});

test('NaN and infinity become the ground, and an image of nothing else becomes black', async () => {
  const data = squares([500, 500], -100);
  data.values.fill(Number.NaN, 256).set([Number.NaN, Infinity], 20);
  const { images, notes } = await prepareImages(data, {});
  expect([images.image(0)[20], images.image(0)[21], ...new Set(images.image(1))]).toEqual([0, 0, 0]);
  expect(notes[0]).toMatch(/258 NaN or infinite values, in 2 images/);
});

test('images in other units get a note', async () => {
  const { notes } = await prepareImages(squares([5000]), stored(await prepareImages(squares([0.004]), {})));
  expect(notes).toEqual([expect.stringMatching(/far darker or brighter/)]);
});

test('keepSize has one scale, which a run keeps, and otherwise each image records its own', async () => {
  for (const side of [16, 64])
    put(
      path('sizes', `${side}.png`),
      await raster([side + 16, side + 16, 1], (i) =>
        Math.min(i % (side + 16), Math.floor(i / (side + 16))) >= 8 &&
        Math.max(i % (side + 16), Math.floor(i / (side + 16))) < side + 8
          ? 255
          : 0,
      )
        .toColourspace('b-w')
        .png()
        .toBuffer(),
    );
  const areas = ({ images }) =>
    Array.from({ length: images.count }, (_, i) => images.image(i).reduce((a, b) => a + b));
  const kept = await loadImages(path('sizes'), { keepSize: true, size: 40 });
  expect([areas(kept), kept.images.columns]).toEqual([[64, 1024], { scale: [2, 2] }]);
  expect(valuesOf((await loadImages(path('sizes', '16.png'), stored(kept))).images)).toEqual([
    ...kept.images.image(0),
  ]);
  expect((await loadImages(path('sizes'), { size: 16 })).images.columns).toEqual({ scale: [2, 5] });
});

test('options that cannot go together are refused', async () => {
  await expect(prepareImages(squares([1]), { raw: true, range: [0, 1] })).rejects.toThrow(/Choose one of/);
  await expect(prepareImages(squares([1]), { selectChannels: [1] })).rejects.toThrow(
    /1 channel, counted from 0/,
  );
  await expect(prepareImages(squares([1]), { diameter: 9 })).rejects.toThrow(
    /`diameter` needs `findObjects`/,
  );
});
