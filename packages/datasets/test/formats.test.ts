import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { deflateSync } from 'node:zlib';
import { loadImages, readArray } from '@gsub/datasets/node';
import { Random } from '@gsub/random';
import { unzipSync, zipSync } from 'fflate';
import { beforeAll, expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';
import { example, greyPng, npy, put, raster, tfRecord, valuesOf } from './files.js';

const path = temporaryPaths();
const zip = fileURLToPath(new URL('fixtures/formats.zip', import.meta.url));
const files = unzipSync(readFileSync(zip));
const names = Object.keys(files).flatMap((name) => /^(.*)\.expected\.npy$/.exec(name)?.[1] ?? []);
beforeAll(() => {
  for (const [name, bytes] of Object.entries(files)) if (!name.endsWith('/')) put(path('all', name), bytes);
});

test.each(names)('%s reads as its own tool does, alone, in a folder and in a zip', async (name) => {
  const { shape, values } = await readArray(path('all', `${name}.expected.npy`));
  for (const [data, include] of [[path('all', name)], [path('all'), [name]], [zip, [name]]]) {
    const { images } = await loadImages(data, { raw: true, include });
    expect([images.count, ...images.shape]).toEqual(shape);
    expect(valuesOf(images)).toEqual([...values]);
  }
});

test('HDF5 gives the labels beside its images, and OME-Zarr its masks', async () => {
  expect((await loadImages(path('all', 'gzip.h5'))).images.classes).toEqual(['été', 'x']);
  const masks = path('all', 'image.ome.zarr', 'labels', 'cells');
  expect((await loadImages(path('all', 'image.ome.zarr'), { masks })).images.columns).toMatchObject({
    field: ['image.ome.zarr#1', 'image.ome.zarr#2'],
    object: [7, 7],
    field_row: [6.5, 6.5],
  });
});

test('key and layout choose among extensions and axes', async () => {
  const shapeOf = async (name, options) => {
    const { images } = await loadImages(path('all', name), options);
    return [images.count, ...images.shape];
  };
  expect(await shapeOf('extensions.fits', { key: '3' })).toEqual([1, 18, 20, 1]);
  expect(await shapeOf('stack.fits', { layout: 'chw' })).toEqual([1, 18, 20, 7]);
  expect(await shapeOf('truncated.tif', { layout: 'chw' })).toEqual([1, 18, 20, 6]);
  await expect(shapeOf('extensions.fits', { key: 'SCI' })).rejects.toThrow(/no image "SCI".*CUTOUT, WHT/);
  await expect(shapeOf('lzf.h5')).rejects.toThrow(/compressed with lzf.*gzip/);
});

test('MRC in four bits, and without a sign as IMOD writes it', async () => {
  const mrc = (mode, data, more = {}) => {
    const header = new Int32Array(256);
    Object.assign(header, [3, 2, 1, mode], more);
    return put(path('own.mrc'), Buffer.concat([Buffer.from(header.buffer), Buffer.from(data)]));
  };
  const read = async (file) => valuesOf((await loadImages(file, { raw: true })).images);
  expect(await read(mrc(101, [0x21, 0x03, 0x54, 0x0f]))).toEqual([1, 2, 3, 4, 5, 15]);
  expect((await read(mrc(0, [255, 0, 0, 0, 0, 0])))[0]).toBe(-1);
  expect((await read(mrc(0, [255, 0, 0, 0, 0, 0], { 38: 1146047817 })))[0]).toBe(255);
  await expect(read(mrc(4, new Array(48).fill(0)))).rejects.toThrow(/complex/);
});

test('TFRecords in zlib shards give their parts, with shapes from beside the bytes', async () => {
  const record = (level) =>
    example({ image_raw: [Buffer.alloc(6, level)], height: [2], width: [3], label: [level] });
  for (const [part, shard, level] of [
    ['train', 0, 1],
    ['train', 1, 2],
    ['test', 0, 3],
  ])
    put(path('shards', `set-${part}.tfrecord-0000${shard}-of-00002`), deflateSync(tfRecord([record(level)])));
  const { images } = await loadImages(path('shards'), { raw: true });
  expect([images.shape, images.classes, images.image(1)[0]]).toEqual([[2, 3, 1], ['1', '2'], 2]);
  expect((await loadImages(path('shards', '*test*'))).images.classes).toEqual(['3']);
});

test('a zipped folder of arrays is many images, and an array saved among pictures is none', async () => {
  const arrays = { 'a/1.npy': await npy([3, 9, 10], () => 1), 'b/2.npy': await npy([3, 9, 10], () => 0) };
  const { images } = await loadImages(put(path('arrays.zip'), zipSync(arrays)));
  expect([images.shape, images.classes]).toEqual([
    [9, 10, 3],
    ['a', 'b'],
  ]);
  for (let i = 0; i < 6; i++) put(path('pictures', `${i}.png`), await greyPng(i));
  put(path('pictures', 'all.npy'), await npy([6, 4, 4, 1], () => 0));
  expect(await loadImages(path('pictures'))).toMatchObject({
    images: { count: 6 },
    skipped: [{ name: 'all.npy' }],
  });
});

test('a JPEG with stray bytes before a marker is read, and one that is cut off is not', async () => {
  const jpeg = await raster([32, 32, 3], (i) => (i * 37) % 256)
    .jpeg()
    .toBuffer();
  const at = jpeg.indexOf(Buffer.from([0xff, 0xda]));
  const read = async (bytes) => valuesOf((await loadImages(put(path('a.jpg'), bytes))).images);
  const stray = Buffer.concat([jpeg.subarray(0, at), Buffer.from([1, 2]), jpeg.subarray(at)]);
  expect(await read(stray)).toEqual(await read(jpeg));
  for (const bytes of [jpeg, stray])
    await expect(read(bytes.subarray(0, -200))).rejects.toThrow(/a.jpg: it cannot be decoded/);
});

test.each([
  ['Zeiss CZI', 'a.czi', 'ZISRAWFILE'],
  ['Nikon ND2', 'no-extension', '\xda\xce\xbe\n'],
  ['Leica LIF', 'a.lif', 'p\0\0\0\0\0\0\0*'],
  ['DICOM', 'IM0001', `${'\0'.repeat(128)}DICM`],
  ['JPEG 2000', 'misnamed.jpg', '\0\0\0\fjP  \r\n'],
])('%s is named, with a way to convert it', async (format, name, start) => {
  const file = put(path(format, name), Buffer.from(start.padEnd(300, '\0'), 'latin1'));
  for (const data of [file, path(format)]) {
    const { message } = await loadImages(data).catch((error) => error);
    expect(message).toMatch(new RegExp(`${name}: it is a ${format} file.*Convert it`));
    expect(message).not.toContain('damaged');
  }
});

test.each(['tif', 'fits', 'fz', 'mrcs', 'h5'])(
  'a %s file with a changed header or a lost end loads, or is refused by name',
  async (kind) => {
    const random = new Random(kind);
    const samples = names.filter((name) => name.endsWith(kind));
    const outcomes = new Set();
    for (let round = 0; round < (kind === 'h5' ? 60 : 600); round++) {
      const sample = files[samples[round % samples.length]];
      const bytes = Buffer.from(round % 7 ? sample : sample.subarray(0, random.integer(sample.length)));
      for (let n = 0; n < 1 + (round % 3); n++) {
        // A FITS header is text with its numbers in column 30. A TIFF's directory is at either end.
        const card = 80 * random.integer(kind === 'fz' ? 70 : 10) + 20 + random.integer(10);
        const near = random.integer(kind === 'mrcs' ? 100 : 260);
        if (/fits|fz/.test(kind) && round % 5) bytes[card] = '0129-9 '.charCodeAt(random.integer(7));
        else
          bytes[[near, near, bytes.length - near, random.integer(bytes.length + 1)][random.integer(4)]] = [
            0,
            255,
            random.integer(256),
          ][random.integer(3)];
      }
      const result = await loadImages(put(path(`changed.${kind}`), bytes), { size: 8 }).catch(
        (error) => error,
      );
      outcomes.add(result instanceof Error);
      if (result instanceof Error) {
        expect(result.message, `round ${round}`).toMatch(/^[^\n]*changed[^\n]*$/);
        expect(result.cause, `round ${round}: ${result.cause?.stack}`).not.toBeInstanceOf(TypeError);
        expect(result.message, `round ${round}`).not.toMatch(
          /Invalid (typed )?array length|out of (range|bounds)|allocation/,
        );
      } else expect(result.images.image(0).every(Number.isFinite), `round ${round}`).toBe(true);
    }
    expect(outcomes.size).toBe(2);
  },
);
