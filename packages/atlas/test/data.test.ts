import { decodeMessage, encodeMessage, tileOf } from '@gsub/atlas/internal';
import { Random } from '@gsub/random';
import { expect, test } from 'vitest';
import { sortedOut } from '../dist/writing/copies.js';
import { contentFor, dataFor } from './sets.js';

test('a message keeps its typed arrays, and text that looks like one', () => {
  const message = [
    { a: Float32Array.of(Number.NaN, 1.5).subarray(0), b: Uint8Array.of(1, 2, 3).subarray(1) },
    Int32Array.of(-1),
    'typed',
  ];
  expect(decodeMessage(encodeMessage(message))).toEqual(message);
});

test('a page of a large set holds a sample, in which each name keeps its figures and its picture', async () => {
  const data = dataFor(await contentFor({ count: 200, most: 100 }));
  const { count, total, outliers } = await data.summary();
  expect([count, total]).toEqual([100, 200]);
  const cards = await data.cards(outliers);
  expect(cards.slice(0, 2).map(({ name, tile }) => [name, tile.planes[0][0]])).toEqual([
    ['o199', 199],
    ['o198', 198],
  ]);
  const [headings, ...rows] = await data.table(Int32Array.from(new Array(100).keys()));
  for (const row of rows)
    expect([row[0], row[headings.indexOf('area')]]).toEqual([`o${row[1]}`, 10 + row[1]]);
});

test('two selections differ by their medians, and by their means in deviations', async () => {
  const data = dataFor(await contentFor());
  const [{ column, medians, effect }] = await data.compare(Int32Array.of(0, 1, 2), Int32Array.of(10, 11, 12));
  expect([column, medians]).toEqual(['area', [11, 21]]);
  expect(effect).toBeCloseTo(10 / Math.sqrt(2 / 3), 4);
});

test('a shifted copy is told from an object of the same shape with other noise', () => {
  const pictureOf = (seed, shift) => {
    const noise = new Random(seed).fill(new Float32Array(1100));
    const values = new Float32Array(1024).map((_, i) =>
      Math.hypot(((i - shift) >> 5) - 16, ((i - shift) & 31) - 16) < 8 ? 0.6 + 0.2 * noise[i - shift] : 0,
    );
    return {
      tile: tileOf(values, [32, 32, 1], [{ channel: 0, low: 0, high: 1 }]),
      pose: [16, 16 + 0.7 * shift, 0, 0],
    };
  };
  const pictures = [pictureOf(1, 0), pictureOf(2, 0), pictureOf(1, 1)];
  const framing = { crop: 24, turns: 'turns' };
  expect(sortedOut([[0, 1, 2]], { framing, posed: (i) => pictures[i], areEqual: () => false })).toEqual([
    { count: 2, members: [0, 2], areCopies: true },
    { count: 2, members: [0, 1], areCopies: false },
  ]);
});
