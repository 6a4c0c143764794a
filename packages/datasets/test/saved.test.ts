import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { loadImages, readArray } from '@gsub/datasets/node';
import { expect, test } from 'vitest';
import { shared } from '../../../test/shared.js';
import { valuesOf } from './files.js';

const OPTIONS = {
  'crops-of-three-sizes': { keepSize: true, size: 64 },
  'tight-crop': { keepSize: true, size: 48 },
};
const labelsOf = ({ images }) => Array.from(images.labels, (label) => images.classes[label]).join(' ');
const loader = (context) => (name, options) => loadImages(shared(context, `data/saved/${name}`), options);

test('every saved file gives its stored values, and something to see', async (context) => {
  const folder = shared(context, 'data/saved');
  const names = readdirSync(folder).filter((name) => existsSync(join(folder, `${name}.expected.npy`)));
  expect(names.length).toBeGreaterThanOrEqual(100);
  for (const name of names) {
    const expected = await readArray(join(folder, `${name}.expected.npy`));
    const { images } = await loadImages(join(folder, name), { raw: true, ...OPTIONS[name] });
    expect.soft([images.count, ...images.shape], name).toEqual(expected.shape);
    const tolerance = name.endsWith('.jpg') ? 1 : 0;
    const isRight = (value, i) =>
      Object.is(value, expected.values[i]) || Math.abs(value - expected.values[i]) <= tolerance;
    expect.soft(valuesOf(images).every(isRight), name).toBe(true);

    const scaled = (await loadImages(join(folder, name), OPTIONS[name])).images;
    const peaks = Array.from({ length: scaled.count }, (_, i) => Math.max(...scaled.image(i))).sort();
    expect
      .soft(
        valuesOf(scaled).every((value) => value >= -1 && value <= 2),
        name,
      )
      .toBe(true);
    expect.soft(peaks[peaks.length >> 1], name).toBeGreaterThan(0.3);
  }
});

test.for([
  ['float-one-dim', 'float-one-dim/cell0.tif', [0]],
  ['npy-u16-dim', 'npy-u16-dim-hot.npy', [0, 1, 2, 3, 5]],
  ['npy-z-f32', 'npy-z-first-f64.npy', [0]],
])('after %s, %s is scaled alike', async ([first, second, indices], context) => {
  const load = loader(context);
  const learnt = await load(first.startsWith('npy') ? `${first}.npy` : first);
  const { images } = await load(second, { like: JSON.parse(JSON.stringify(learnt.preparation)) });
  for (const index of indices) expect(images.image(index)).toEqual(learnt.images.image(index));
});

test.for([
  'png-12-in-16.png',
  'npy-jansky.npy',
  'npy-hot-pixel.npy',
  'npy-bright-outlier.npy',
  'npy-zscore.npy',
])('%s gets a fitted range, with a note', async (name, context) =>
  expect((await loader(context)(name)).notes.join()).toMatch(/^Fitted .* as black to white/),
);

test('NaN becomes background, with a count', async (context) => {
  const { notes } = await loader(context)('fits-nan.fits');
  expect(notes.join()).toMatch(/background in place of \d+ NaN/);
});

test('four stains stay four through resizing', async (context) => {
  const { images, preparation } = await loader(context)('four-stains', { size: 16 });
  expect([images.shape, preparation.alpha]).toEqual([[16, 16, 4], false]);
  for (const k of [0, 1, 2, 3])
    expect(Math.max(...images.image(0).filter((_, i) => i % 4 === k))).toBeGreaterThan(0.2);
});

test.for(['beside-masks', 'images-and-masks', 'bmp-with-png-masks'])(
  'the masks of %s are left out, and pair up',
  async (name, context) => {
    const load = loader(context);
    const { notes, images } = await load(name);
    expect([notes.join(), images.labels]).toEqual([
      expect.stringMatching(/Left out 6 masks.*`masks`/),
      undefined,
    ]);
    const objects = await load(name, { masks: shared(context, `data/saved/${name}`), keepEdges: true });
    expect([...new Set(objects.images.columns.field)]).toEqual(images.names);
  },
);

test('labels come from tables, pages, parts and Galaxy10', async (context) => {
  const load = loader(context);
  const withTable = (name) => load(name, { labels: shared(context, `data/saved/${name}.csv`) });
  expect(labelsOf(await withTable('numbered-from-0'))).toBe('c a b a c b');
  expect(labelsOf(await withTable('numbered'))).toBe('c a b a c b');
  expect(labelsOf(await withTable('stack-folder'))).toMatch(/^a b a b \w \w$/);
  expect(labelsOf(await withTable('bmp-with-png-masks'))).toMatch(/^1 2 3 1/);
  expect(labelsOf(await load('train-and-test'))).toBe('F F L L');
  expect(labelsOf(await load('train-and-test', { split: 'test' }))).toBe('F L');
  expect((await load('hdf5-galaxy10.h5')).images.labels).toHaveLength(6);
});

test('one picture reads alike in every encoding of TIFF', async (context) => {
  const folder = shared(context, 'data/formats/tiff');
  const plain = (await loadImages(join(folder, 'shapes_uncompressed.tif'))).images.image(0);
  for (const name of readdirSync(folder).filter((each) => /^shapes_(?!hyper|.*half)/.test(each))) {
    const { images } = await loadImages(join(folder, name), { size: [72, 128] });
    const error =
      images.image(0).reduce((sum, value, i) => sum + Math.abs(value - plain[i]), 0) / plain.length;
    expect.soft(error, name).toBeLessThan(/jpg|palette/.test(name) ? 0.02 : 0.001);
  }
});

test.for([
  ['formats/tiff/4D-series.ome.tif', {}, [35, 167, 439, 1]],
  ['formats/tiff/multi-channel-z-series.ome.tif', {}, [5, 167, 439, 3]],
  ['formats/tiff/shapes_hyper.tif', {}, [1, 72, 128, 7]],
  ['formats/fits', {}, [6, 300, 300, 1]],
  ['formats/mrc/relion31.mrcs', {}, [5, 256, 256, 1]],
  ['formats/mrc/hand*', {}, [5, 64, 64, 1]],
  ['fields/fly', { channelSuffixes: ['_D', '_F', '_R'] }, [2, 1006, 1000, 3]],
  ['fields/fly', { include: ['*_D.tif'], exclude: ['*076*'] }, [1, 1006, 1000, 1]],
  ['fields/worms', { channelSuffixes: ['_w1', '_w2'], selectChannels: [1] }, [4, 520, 696, 1]],
])('the real %s %j', async ([name, options, shape], context) => {
  const { images, skipped } = await loadImages(join(shared(context, 'data'), name), options);
  expect([[images.count, ...images.shape], skipped]).toEqual([shape, []]);
});
