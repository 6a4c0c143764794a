import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { loadImages } from '@gsub/datasets/node';
import { Random } from '@gsub/random';
import { expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';
import { shared } from '../../../test/shared.js';
import { array, example, greyPng, idx, levels, npy, npz, put, tfRecord } from './files.js';

const path = temporaryPaths();

// NumPy wrote both fixtures from arange(180).reshape(2, 5, 6, 3) * 7 % 128.
const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
const second = Array.from({ length: 90 }, (_, i) => ((90 + i) * 7) % 128);

test.each([
  ...'u1 i1 lu2 bu2 li2 bi2 lu4 bi4 lu8 bi8 lf2 bf2 lf4 bf4 lf8 bf8 longdouble'
    .split(' ')
    .map((type) => `type_${type}`),
  ...['order_fortran', 'order_nchw', 'order_nchw_fortran'],
])("NumPy's %s reads rightly", async (key) => {
  const { images } = await loadImages(fixture('arrays.npz'), { key });
  expect([images.count, ...images.shape]).toEqual([2, 5, 6, 3]);
  expect(levels(images.image(1))).toEqual(second);
});

test('booleans, and a layout that is given', async () => {
  const red = second.filter((_, i) => i % 3 === 0);
  expect([...(await loadImages(fixture('arrays.npz'), { key: 'bool' })).images.image(1)]).toEqual(
    red.map((value) => Number(value > 63)),
  );
  expect(
    levels((await loadImages(fixture('arrays.npz'), { key: 'hwn', layout: 'hwn' })).images.image(1)),
  ).toEqual(red);
});

test('zip64, parts and text labels', async () => {
  const train = await loadImages(fixture('zip64.npz'));
  expect(levels(train.images.image(1))).toEqual(second);
  expect(train.images.classes).toEqual(['été', '猫']);
  expect(train.notes).toEqual(["Read x_train. For another part, pass `split: 'test'`."]);
  expect((await loadImages(fixture('zip64.npz'), { split: 'test' })).images).toMatchObject({
    count: 1,
    classes: ['cat'],
  });
});

test.each([
  ['uint8', 1, 1],
  ['float32', 0.75, 1],
  ['uint8', 200, 255],
  ['float32', 199.5, 255],
  ['int32', 40000, 65535],
])('%s values up to %f have white at %i', async (type, high, white) => {
  const { images } = await loadImages(
    put(path('range.npy'), await npy([1, 5, 5], (i) => (i ? 0 : high), type)),
  );
  expect(images.image(0)[0]).toBe(Math.fround(high / white));
});

test('a range can be given, and a run remembers it', async () => {
  const signed = put(path('signed.npy'), await npy([1, 5, 5], (i) => i - 12));
  expect((await loadImages(signed)).notes).toEqual([expect.stringMatching(/Fitted -12 to 12.*`range: /)]);
  const { images, preparation } = await loadImages(signed, { range: 'auto' });
  expect(levels(images.image(0), 24)).toEqual([...Array(25).keys()]);
  const dim = put(path('dim.npy'), await npy([1, 5, 5], () => 6));
  expect((await loadImages(dim, { like: preparation })).images.image(0)[0]).toBe(0.75);
});

test('a run remembers its key and its layout', async () => {
  const file = put(
    path('unclear.npz'),
    await npz({ a: array([2, 3, 3, 3], () => 0), b: array([2, 3, 3, 3], (i) => i / 54) }),
  );
  const { images, preparation } = await loadImages(file, { key: 'b', layout: 'nchw' });
  expect((await loadImages(file, { like: preparation })).images.image(1)).toEqual(images.image(1));
});

test('dark 16-bit images are scaled as the training images were', async () => {
  const { preparation } = await loadImages(
    put(path('bright.npy'), await npy([1, 5, 5], () => 50000, 'int32')),
  );
  const { images } = await loadImages(put(path('dark.npy'), await npy([1, 5, 5], () => 200, 'int32')), {
    like: preparation,
  });
  expect(levels(images.image(0), 65535)[0]).toBe(200);
});

test('IDX, gzipped or not, with its labels, as a file or a folder', async () => {
  const file = put(path('mnist', 't10k-images-idx3-ubyte.gz'), gzipSync(idx([3, 2, 2], (i) => 20 * i)));
  put(
    path('mnist', 't10k-labels-idx1-ubyte'),
    idx([3], (i) => [7, 10, 7][i]),
  );
  for (const data of [file, path('mnist')]) {
    const { images } = await loadImages(data);
    expect(levels(images.image(2))).toEqual([160, 180, 200, 220]);
    expect([images.classes, [...images.labels]]).toEqual([
      ['7', '10'],
      [0, 1, 0],
    ]);
  }
});

const good = () => npy([4, 6, 6], (i) => i % 2);

test.each([
  ['empty', () => Buffer.alloc(0), /it is empty/],
  ['text', () => Buffer.from('hello, world'), /is not an image, a zip/],
  ['cut off', async () => (await good()).subarray(0, -5), /cut off/],
  ['cut off and gzipped', async () => gzipSync(await good()).subarray(0, -12), /cut off/],
  [
    'a cut-off zip',
    async () => (await npz({ images: array([2, 6, 6], () => 0) })).subarray(0, 200),
    /zip is cut off/,
  ],
  [
    'a flipped bit in a zip',
    async () => (await npz({ images: array([9, 6, 6], () => 0) })).with(500, 1),
    /checksum/,
  ],
  [
    'a header that claims terabytes',
    async () =>
      Buffer.from(
        (await good()).toString('latin1').replace('(4, 6, 6,), }        ', '(400000000000, 6, 6)}'),
        'latin1',
      ),
    /claims \d+ bytes/,
  ],
  [
    'two arrays in a row',
    async () => Buffer.concat([await good(), await good()]),
    /more data than its header/,
  ],
  ['a vector', () => npy([7], () => 0), /\[7\] is not images/],
  ['no images', () => npy([0, 6, 6], () => 0), /holds no images/],
  ['flattened images', () => npy([3, 784], () => 0), /flattened 28×28/],
  ['an unclear layout', () => npy([2, 3, 3, 3], () => 0), /ambiguous.*`layout: 'nhwc' or 'nchw'`/],
  [
    'an unclear key',
    () => npz({ a: array([2, 6, 6], () => 0), b: array([2, 6, 6], () => 0) }),
    /a \[2, 6, 6\], b \[2, 6, 6\].*`key`/,
  ],
])('%s is refused with the name and the cause', async (_, make, cause) => {
  const error = await loadImages(put(path('bad.dat'), await make())).catch((thrown) => thrown);
  expect(error.message).toMatch(cause);
  expect(error.message).toContain('bad.dat');
});

test('pickles are never opened, and complex numbers are refused', async () => {
  await expect(loadImages(fixture('arrays.npz'), { key: 'pickle', layout: 'hw' })).rejects.toThrow(/pickled/);
  await expect(loadImages(fixture('arrays.npz'), { key: 'complex' })).rejects.toThrow(/complex/);
});

test('fuzzed files either load or are refused by name', async () => {
  const random = new Random(1);
  const record = example({ image: [await greyPng(9)], label: [Buffer.from('a')] });
  const mutate = (bytes) => {
    const changed = Buffer.from(
      random.integer(5) ? bytes : bytes.subarray(0, 1 + random.integer(bytes.length)),
    );
    for (let n = 0; n < 2; n++)
      changed[random.integer(Math.min(changed.length, random.integer(2) ? 90 : 1e9))] = random.integer(2)
        ? random.integer(256)
        : 48 + random.integer(10);
    return changed;
  };
  const samples = [
    await good(),
    idx([2, 5, 5], (i) => i),
    readFileSync(fixture('zip64.npz')),
    tfRecord([record]),
  ];
  let loaded = 0;
  for (let round = 0; round < 750; round++) {
    // A record is changed before its checksum is taken too, so that the damage reaches the protobuf parser.
    const file = put(
      path('fuzzed'),
      round % 5 === 4 ? tfRecord([mutate(record)]) : mutate(samples[round % 5]),
    );
    const result = await loadImages(file).catch((error) => error);
    if (result instanceof Error) {
      expect(result.message).toMatch(/^[^\n]*fuzzed[^\n]*$/);
      expect(result.cause).not.toBeInstanceOf(TypeError);
    } else loaded += Number(result.images.image(0).every(Number.isFinite));
  }
  expect(loaded).toBeGreaterThan(30);
});

test.for([
  ['dsprites/dsprites_subset.npz', {}, [20000, 64, 64, 1], 3],
  ['medmnist/retinamnist.npz', {}, [1080, 28, 28, 3], 5],
  ['medmnist/retinamnist.npz', { split: 'val' }, [120, 28, 28, 3], 5],
  ['medmnist/retinamnist.npz', { key: 'test_images' }, [400, 28, 28, 3], 5],
  ['mnist/t10k-images-idx3-ubyte.gz', {}, [10000, 28, 28, 1], 10],
  ['multi-object/tetrominoes10.npz', {}, [10, 35, 35, 3], undefined],
])('the real %s %j', async ([file, options, shape, classes], context) => {
  const { images } = await loadImages(shared(context, `data/${file}`), options);
  expect([images.count, ...images.shape]).toEqual(shape);
  expect(images.classes?.length).toBe(classes);
  expect(Math.max(...images.image(0))).toBeGreaterThan(0.5);
  expect(Math.max(...images.image(0))).toBeLessThanOrEqual(1);
  if (!classes) expect([...new Set(images.segments(0))].sort()).toEqual([0, 1, 2, 3]);
});
