import { gzipSync } from 'node:zlib';
import { loadImages } from '@gsub/datasets/node';
import { expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';
import { shared } from '../../../test/shared.js';
import { example, greyPng, put, tfRecord } from './files.js';

const path = temporaryPaths();
const bytesOf = (count, value) => Array.from({ length: count }, (_, i) => Uint8Array.of(value(i)));
const same = (a, b) => a.length === b.length && a.every((value, i) => value === b[i]);

test.for([
  ['multi_dsprites_colored_on_colored', 'multi_dsprites'],
  ['clevr_with_masks', 'clevr'],
])('%s reads as TensorFlow wrote it', async ([records, arrays], context) => {
  const { images } = await loadImages(shared(context, `data/multi-object/${records}.tfrecords`));
  const { images: expected } = await loadImages(shared(context, `data/multi-object/${arrays}_expected.npz`));
  expect([images.count, images.shape]).toEqual([expected.count, expected.shape]);
  for (let i = 0; i < images.count; i++)
    expect(same(images.image(i), expected.image(i)) && same(images.segments(i), expected.segments(i))).toBe(
      true,
    );
});

test("CLEVR takes the paper's crop, and its filter", async (context) => {
  const file = shared(context, 'data/multi-object/clevr_with_masks.tfrecords');
  const [{ images: whole }, { images, preparation }] = [
    await loadImages(file),
    await loadImages(file, { recipe: 'clevr' }),
  ];
  const block = [0, 1, 2].flatMap((r) =>
    [0, 1, 2].map((c) => whole.image(0)[((29 + 30 + r) * 320 + 64 + 60 + c) * 3]),
  );
  expect(images.shape).toEqual([64, 64, 3]);
  expect(images.image(0)[(10 * 64 + 20) * 3]).toBeCloseTo(block.reduce((a, b) => a + b) / 9, 4);
  expect(same((await loadImages(file, { like: preparation })).images.image(1), images.image(1))).toBe(true);
  await expect(loadImages(file, { recipe: 'clevr6' })).rejects.toThrow(
    /all 2 scenes have more than 6 objects/,
  );
});

test("other people's records", async (context) => {
  const { images } = await loadImages(shared(context, 'data/tfrecord/cifar10_test_tiny.tfrecord'));
  expect([images.shape, images.classes.length]).toEqual([[32, 32, 3], 10]);
  await expect(loadImages(shared(context, 'data/tfrecord/taxi_eval.tfrecord.gz'))).rejects.toThrow(
    /taxi_eval.tfrecord.gz: it holds no images. Its features are/,
  );
});

function scene([height, width, channels], entities, entitiesFirst, objects = entities) {
  const pixels = height * width;
  const isOn = (i) =>
    entitiesFirst
      ? (i % pixels) % objects === Math.floor(i / pixels)
      : Math.floor(i / entities) % objects === i % entities;
  return example({
    image: bytesOf(pixels * channels, (i) => i % 256),
    mask: bytesOf(pixels * entities, (i) => (isOn(i) ? 255 : 0)),
  });
}

test.each([
  ['binarized', [64, 64, 1], 4, false],
  ['colored_on_grayscale', [64, 64, 3], 6, false],
  ['Tetrominoes', [35, 35, 3], 4, true],
])('the layout of %s', async (_, shape, entities, entitiesFirst) => {
  const { images } = await loadImages(
    put(path('scene'), gzipSync(tfRecord([scene(shape, entities, entitiesFirst)]))),
  );
  expect(images.shape).toEqual(shape);
  expect(images.segments(0).every((entity, pixel) => entity === pixel % entities)).toBe(true);
});

test('clevr6 keeps scenes of up to six objects', async () => {
  const file = put(
    path('clevr'),
    tfRecord([7, 8].map((entities) => scene([240, 320, 3], 11, true, entities))),
  );
  const { images, notes } = await loadImages(file, { recipe: 'clevr6' });
  expect([images.count, notes]).toEqual([1, ['Left out 1 of the scenes for having more than 6 objects.']]);
});

test('checksums are verified', async () => {
  const bytes = tfRecord(Array(2).fill(example({ 'image/encoded': [await greyPng(1)] })));
  await expect(loadImages(put(path('bad'), bytes.with(-9, bytes.at(-9) ^ 1)))).rejects.toThrow(
    /record 2 is damaged/,
  );
  await expect(loadImages(put(path('bad'), bytes.subarray(0, -9)))).rejects.toThrow(/cut off/);
});
