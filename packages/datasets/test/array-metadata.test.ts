import { cpSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { loadImages, readArray } from '@gsub/datasets/node';
import { zipSync } from 'fflate';
import h5wasm from 'h5wasm/node';
import { expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';
import { shared } from '../../../test/shared.js';
import { put, valuesOf } from './files.js';

const path = temporaryPaths();
const bytesOf = ({ buffer }) => Buffer.from(buffer);

async function read(data, options) {
  const { images } = await loadImages(data, { raw: true, ...options });
  return { shape: [images.count, ...images.shape], values: valuesOf(images) };
}

/** The values of an array of x, y and z in the `order` of those letters, the slowest first. Each is 100z + 10y + x. */
function inOrder(order) {
  const SIZES = { x: 4, y: 3, z: 2 };
  const STEPS = { x: 1, y: 10, z: 100 };
  const along = (axis) => Array.from({ length: SIZES[axis] }, (_, i) => i * STEPS[axis]);
  const [slow, middle, fast] = [...order].map(along);
  return {
    shape: [...order].map((axis) => SIZES[axis]),
    values: slow.flatMap((a) => middle.flatMap((b) => fast.map((c) => a + b + c))),
  };
}

const ORDERS = ['zyx', 'zxy', 'yzx', 'yxz', 'xzy', 'xyz'];
const UPRIGHT = { shape: [1, 2, 3, 4, 1], values: inOrder('zyx').values };

test.each(ORDERS)('an MRC map that is stored as %s is read as z, y, x', async (order) => {
  const { shape, values } = inOrder(order);
  function fileWith(cell) {
    const header = new Int32Array(256);
    header.set([...shape.toReversed(), 2, 0, 0, 0, 4, 3, 2]);
    new Float32Array(header.buffer).set(cell, 10);
    header.set([...order].map((axis) => 'xyz'.indexOf(axis) + 1).reverse(), 16);
    return put(path(`${order}.mrc`), Buffer.concat([header, Float32Array.from(values)].map(bytesOf)));
  }
  expect(await read(fileWith([4, 3, 2]), { volumes: true })).toEqual(UPRIGHT);
  const { preparation } = await loadImages(fileWith([4, 6, 6]), { volumes: true });
  expect(preparation.source.spacing).toEqual([3, 2, 1]);
});

async function hdf5Of(name, { shape, values }, describe) {
  await h5wasm.ready;
  const file = new h5wasm.File(path(name), 'w');
  describe(file.create_dataset({ name: 'data', data: Float32Array.from(values), shape }));
  file.close();
  return path(name);
}

test.each(ORDERS)("HDF5's labels and ilastik's tags name the axes %s", async (order) => {
  const array = inOrder(order);
  const labelled = await hdf5Of(`${order}.h5`, array, (dataset) => {
    for (const [axis, label] of [...order].entries()) dataset.set_dimension_label(axis, label);
  });
  expect(await read(labelled, { volumes: true })).toEqual(UPRIGHT);
  expect(await read(labelled)).toEqual({ ...UPRIGHT, shape: [2, 3, 4, 1] });
  const axes = [...order.replace('z', 'c')].map((key) => ({ key }));
  const tagged = await hdf5Of(`${order} tagged.h5`, array, (dataset) =>
    dataset.create_attribute('axistags', JSON.stringify({ axes })),
  );
  expect(await read(tagged)).toEqual({ shape: [1, 3, 4, 2], values: inOrder('yxz').values });
  expect((await read(tagged, { layout: 'nhw' })).values).toEqual(array.values);
});

test('a virtual array is read where its parts are, and refused where one is not', async (context) => {
  cpSync(shared(context, 'data/lab/hdf5-virtual-missing'), path('virtual'), { recursive: true });
  await expect(read(path('virtual', 'master.h5'))).rejects.toThrow('its part part2.h5 is missing');
  cpSync(path('virtual', 'part1.h5'), path('virtual', 'part2.h5'));
  const { values } = await read(path('virtual', 'part1.h5'));
  expect((await read(path('virtual', 'master.h5'))).values).toEqual([...values, ...values]);
});

const fitsHeader = (cards) =>
  Buffer.from(
    [...Object.entries({ SIMPLE: 'T', ...cards }).map(([key, value]) => `${key.padEnd(8)}= ${value}`), 'END']
      .map((card) => card.padEnd(80))
      .join('')
      .padEnd(2880),
  );

test('unsigned 64 bits in FITS keep their small values', async () => {
  const header = fitsHeader({ BITPIX: 64, NAXIS: 2, NAXIS1: 3, NAXIS2: 1, BZERO: 2n ** 63n });
  const stored = bytesOf(BigInt64Array.from([1n, 515n, 2n ** 63n], (value) => value - 2n ** 63n)).swap64();
  expect((await read(put(path('u64.fits'), Buffer.concat([header, stored])))).values).toEqual([
    1,
    515,
    2 ** 63,
  ]);
});

test('a gzipped file that unpacks to over 2 GB is refused without being held', async () => {
  const header = fitsHeader({ BITPIX: 8, NAXIS: 3, NAXIS1: 1024, NAXIS2: 1024, NAXIS3: 1920 });
  const members = [gzipSync(header), ...new Array(120).fill(gzipSync(Buffer.alloc(2 ** 24)))];
  const before = process.resourceUsage().maxRSS;
  await expect(read(put(path('large.fits.gz'), Buffer.concat(members)))).rejects.toThrow('limit of 2 GB');
  expect(process.resourceUsage().maxRSS - before).toBeLessThan(500_000);
});

const BYTES = [{ name: 'bytes', configuration: { endian: 'little' } }];

const zarrOf = (shape, chunk, rest) =>
  Buffer.from(
    JSON.stringify({
      zarr_format: 3,
      node_type: 'array',
      shape,
      chunk_grid: { name: 'regular', configuration: { chunk_shape: chunk } },
      chunk_key_encoding: { name: 'default' },
      dimension_names: ['y', 'x'],
      codecs: BYTES,
      ...rest,
    }),
  );

async function expectZarr(name, files, values) {
  for (const [key, bytes] of Object.entries(files)) put(path(name, key), bytes);
  for (const data of [path(name), put(path(`${name}.zip`), zipSync({ [name]: files }))])
    expect((await read(data)).values).toEqual(values);
}

test.each(['start', 'end'])('a sharded Zarr with its index at the %s is read, with its gaps', (location) => {
  const NONE = 2n ** 64n - 1n;
  const first = location === 'start' ? 48n : 0n;
  const parts = [BigUint64Array.of(first + 4n, 4n, NONE, NONE, first, 4n), Uint16Array.of(5, 6, 1, 2)];
  const configuration = { chunk_shape: [1, 2], codecs: BYTES, index_codecs: BYTES, index_location: location };
  const codecs = [{ name: 'sharding_indexed', configuration }];
  const files = {
    'zarr.json': zarrOf([4, 2], [3, 2], { data_type: 'uint16', fill_value: 9, codecs }),
    'c/0/0': Buffer.concat((location === 'start' ? parts : parts.reverse()).map(bytesOf)),
  };
  return expectZarr(`${location}.zarr`, files, [1, 2, 9, 9, 5, 6, 9, 9]);
});

test.each([
  [0, 0],
  [-0.5, -0.5],
  ['NaN', Number.NaN],
  ['0x3c00', 1],
])('a Zarr of half floats is read, with the fill value %s', (fill, filled) => {
  const files = {
    'zarr.json': zarrOf([2, 2], [1, 2], { data_type: 'float16', fill_value: fill }),
    'c/0/0': bytesOf(Uint16Array.of(0x3e00, 0xc000)),
  };
  return expectZarr(`half ${fill}.zarr`, files, [1.5, -2, filled, filled]);
});

test.for([
  'fits-uint64',
  'hdf5-axis-labels',
  'imagej-display-lut',
  'imagej-inverting-lut',
  'imagej-signed-16',
  'metamorph-stk',
  'mrc-axis-order',
  'ome-tiff-file-per-time',
  'ome-tiff-thumbnail-series',
  'ome-zarr-sharded',
  'qptiff-channels',
  'zarr-float16',
])("the lab's %s gives its values", async (name, context) => {
  const folder = shared(context, `data/lab/${name}`);
  const { command } = JSON.parse(readFileSync(`${folder}/case.json`, 'utf8'));
  const { shape, values } = await readArray(`${folder}/expected.npy`);
  expect(await read(`${folder}/${command[1]}`, { volumes: command.includes('--volumes') })).toEqual({
    shape,
    values: [...values],
  });
});
