import { distance, typicalDistance } from '@gsub/analysis';
import { provideKernels } from '@gsub/arrays/internal';
import { Embedder, learnEmbedding } from '@gsub/embedding';
import { learnTemplates } from '@gsub/poses';
import { Random } from '@gsub/random';
import { beforeAll, expect, test } from 'vitest';
import { awkwardImages, eightMotions, moveByHand } from '../../../test/images.js';
import { object, objects } from '../../../test/objects.js';
import { expectClose, expectSameBytes, use } from '../../../test/tensors.js';

beforeAll(() => use('wasm'));

async function learnt(set, { ignore = [], ...options } = {}) {
  const templates = await learnTemplates(set, { ...options, ignoreSize: ignore.includes('size') });
  const embedding = await learnEmbedding(set, templates, { ignore });
  const embedder = new Embedder(templates, embedding);
  const embed = (image, scale) => embedder.embed(image, scale).vector;
  const rows = Array.from({ length: set.count }, (_, i) => embed(set.image(i)));
  const typical = typicalDistance(rows);
  return { templates, embedding, embed, rows, drift: (a, b) => distance(embed(a), embed(b)) / typical };
}

/** How often an object's nearest is of its kind. */
const purity = (rows, { labels }) =>
  rows.filter((row, i) => {
    const distances = rows.map((other, j) => (i === j ? Infinity : distance(row, other)));
    return labels[distances.indexOf(Math.min(...distances))] === labels[i];
  }).length / rows.length;

test.each([1, 2, 6])('it is exact under p4m on %i channels, for noise, ties and blanks', async (channels) => {
  const { embed } = await learnt(objects({ count: 30, channels, noise: 0.05 }));
  for (const image of [
    object(1, { channels, noise: 0.3 }),
    ...awkwardImages(32, channels).map(([, tensor]) => tensor.dataSync()),
  ]) {
    const vector = embed(image);
    expect(vector.length <= 256 && vector.every(Number.isFinite)).toBe(true);
    for (const motion of eightMotions(32, new Random(channels)))
      expectSameBytes(embed(moveByHand(image, [1, 32, 32, channels], motion)), vector);
  }
});

test.each([{}, { noise: 0.15 }, { gain: -0.5, ground: 1, noise: 0.02 }, { channels: 3 }])(
  'it tells kinds apart at any angle: %j',
  async (looks) => {
    const set = objects(looks);
    expect(purity((await learnt(set)).rows, set)).toBeGreaterThan(0.97);
  },
);

test('se2 tells mirror images apart, and e2 does not', async () => {
  const set = objects({ kinds: 4 });
  expect(purity((await learnt(set, { group: 'se2' })).rows, set)).toBeGreaterThan(0.97);
  expect(purity((await learnt(set)).rows, set)).toBeLessThan(0.9);
});

test('a turn, part of a pixel and a sloping background move it little', async () => {
  const { drift } = await learnt(objects());
  const upright = object(0);
  expect(drift(upright, object(0, { angle: 0.6, shift: [1.3, -0.4] }))).toBeLessThan(0.25);
  expect(
    drift(
      upright,
      upright.map((value, i) => value + (0.2 * (i & 31)) / 32),
    ),
  ).toBeLessThan(0.1);
  expect(drift(upright, object(1))).toBeGreaterThan(0.7);
});

test.each([
  ['size', { zoom: 0.7 }],
  ['brightness', { gain: 0.3 }],
])('it can ignore %s', async (name, looks) => {
  const plain = objects();
  const other = objects(looks);
  const set = plain.with({ image: (index) => (index % 2 ? plain : other).image(index) });
  const [heeding, ignoring] = [await learnt(set), await learnt(set, { ignore: [name] })].map(({ drift }) =>
    drift(object(1), object(1, looks)),
  );
  expect(ignoring).toBeLessThan(heeding / 2);
});

test('the scale that resizing took out counts as size', async () => {
  const { embed } = await learnt(objects());
  expect(embed(object(0), 2)).not.toEqual(embed(object(0)));
  const ignoring = await learnt(objects(), { ignore: ['size'] });
  expect(ignoring.embed(object(0), 2)).toEqual(ignoring.embed(object(0)));
});

test('a centred object is not mistaken for its brighter neighbour', async () => {
  const plain = objects({ reach: 1, zoom: 0.8 });
  const crowded = plain.with({
    image: (index) => {
      const neighbour = object(1, {
        gain: 1,
        zoom: 0.7,
        shift: [13 * (index % 2 ? 1 : -1), 13 * (index % 4 < 2 ? 1 : -1)],
        angle: index,
      });
      return plain.image(index).map((value, i) => value + neighbour[i]);
    },
  });
  expect(purity((await learnt(crowded, { centred: true })).rows, crowded)).toBeGreaterThan(0.97);
});

test("each axis's name gives its block and its channel", async () => {
  const set = objects({ count: 40, channels: 2, noise: 0.03 });
  const { templates, embedding, embed, rows } = await learnt(set);
  const { axes } = new Embedder(templates, embedding);
  expect(new Set(axes).size).toBe(rows[0].length);
  expect(axes.filter((name) => !/^(shape|texture|size)\.c[01](\+c1)?\.\S+$/.test(name))).toEqual([]);
  for (const channel of [0, 1]) {
    const dimmed = embed(set.image(0).map((value, i) => (i % 2 === channel ? 0.6 * value : value)));
    const changeIn = (prefix) =>
      Math.hypot(...axes.map((name, i) => (name.startsWith(prefix) ? dimmed[i] - rows[0][i] : 0)));
    expect(changeIn(`texture.c${channel}.`)).toBeGreaterThan(changeIn(`texture.c${1 - channel}.`));
  }
});

test('weights that are for other features are refused', async () => {
  const { templates, embedding } = await learnt(objects({ count: 20 }));
  const { texture } = embedding;
  const other = await learnt(objects({ count: 20, channels: 2 }));
  for (const [changed, message] of [
    [{ texture: { ...texture, gains: texture.gains.slice(1) } }, /texture is for \d+ features/],
    [{ texture: { ...texture, features: texture.features.toReversed() } }, 'where these templates give'],
    [{ texture: { ...texture, version: 2 } }, 'version 2 of a block "texture"'],
    [{ smell: texture }, 'a block "smell"'],
    [{ texture: other.embedding.texture }, 'learnt with others'],
  ])
    expect(() => new Embedder(templates, { ...embedding, ...changed })).toThrow(message);
});

test('the plain kernels give the same vector, and a set of blanks gives zeros', async () => {
  const { templates, embedding, embed } = await learnt(objects());
  provideKernels();
  const plain = new Embedder(templates, JSON.parse(JSON.stringify(embedding)));
  await use('wasm');
  expectClose(plain.embed(object(2, { angle: 1 })).vector, embed(object(2, { angle: 1 })), 2e-3);
  const { rows } = await learnt(objects({ count: 3, gain: 0 }));
  expect(rows[0].every((value) => value === 0)).toBe(true);
  expect(() => embed(new Float32Array(5))).toThrow('32×32×1');
});
