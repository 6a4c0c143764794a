import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { contentFor, dataFor, give, keeping, labelsOf } from './sets.js';

let content = null;

beforeAll(async () => {
  content = await contentFor();
});

test('whatever two tabs do, the stored history gives the same labels again, and undoing all of it gives none', async () => {
  const author = fc.constantFrom('a', 'b');
  const act = fc.record({
    objects: fc.array(fc.nat(9), { maxLength: 4 }),
    label: fc.constantFrom('', 'x', 'y', 'undo'),
    source: fc.constantFrom('given', 'accepted'),
    author,
  });
  await fc.assert(
    fc.asyncProperty(fc.array(act, { maxLength: 12 }), async (acts) => {
      const keeper = keeping();
      const data = dataFor(content, keeper);
      for (const { objects, label, ...more } of acts)
        await (label === 'undo' ? data.undo(more.author) : give(data, objects, label, more));
      const again = dataFor(content, keeping(keeper.stored));
      expect(await labelsOf(again)).toEqual(await labelsOf(data));
      if (acts.some(({ label }) => label === 'undo')) return;
      while (await again.undo('c'));
      expect(await labelsOf(again)).toEqual([]);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('a tab spares what another has labelled since it looked, and undoes only its own', async () => {
  const data = dataFor(content);
  await give(data, [1, 2], 'x', { seen: 0 });
  expect(await give(data, [2, 3], 'y', { author: 'b', seen: 0 })).toEqual({ changed: 1, spared: 1 });
  await give(data, [1], 'z', { author: 'b', seen: 2, source: 'accepted' });
  expect(await data.undo('a')).toEqual({ changed: 1 });
  expect(await data.undo('a')).toBeUndefined();
  expect(await labelsOf(data)).toEqual(['o1 z accepted', 'o3 y given']);
});

test('a label that cannot be stored is not shown', async () => {
  const data = dataFor(content, {
    ...keeping(),
    append: () => Promise.reject(new Error('the disk is full')),
  });
  await expect(give(data, [1], 'x')).rejects.toThrow('the disk is full');
  expect([await labelsOf(data), (await data.labels()).version]).toEqual([[], 0]);
  await expect(give(data, [90], 'x')).rejects.toThrow('There is no object 90');
});

test('in another run, labels follow names, but not onto other objects of those names', async () => {
  const keeper = keeping();
  await give(dataFor(content, keeper), [0, 1, 2], 'x');
  // The rows are reversed, o0 is gone, and o1 has another outline.
  const other = await contentFor({
    count: 89,
    names: (row) => `o${89 - row}`,
    areas: (row) => (row === 88 ? 500 : 99 - row),
  });
  const data = dataFor(other, keeping(keeper.stored));
  expect(await labelsOf(data)).toEqual(['o2 x given']);
  expect((await data.labels()).strays).toEqual({ changed: 1, gone: 1 });
  await data.adoptStrays('a');
  expect(await labelsOf(data)).toEqual(['o2 x given', 'o1 x given']);
  expect((await data.labels()).strays.changed).toBe(0);
});

test('a mixed cluster splits into its kinds, and its worst members are its strangers', async () => {
  const data = dataFor(content);
  expect((await data.branch([])).parts.map(({ count }) => count)).toEqual([60, 30]);
  for (const { place } of (await data.branch([0])).parts)
    expect(new Set((await data.branch([0, place])).members.map((object) => object % 3)).size).toBe(1);
  // All of one kind but two get a label, so those two are strangers among the rest.
  await give(
    data,
    [...new Array(28).keys()].map((i) => 3 * i),
    'x',
  );
  expect((await data.branch([0])).worst.slice(0, 2).sort()).toEqual([84, 87]);
  await expect(data.branch([7])).rejects.toThrow('There is no cluster 7');
});

test('a label grows through its own kind before any stranger, and guesses are scored without learning from themselves', async () => {
  const data = dataFor(content);
  await give(data, [0, 3], 'x');
  const next = await data.offer({ kind: 'next', label: 'x', except: [6] });
  expect(next.filter(({ object }) => object % 3 === 0 && object > 6)).toHaveLength(21);
  await give(data, [1, 4, 7], 'y');
  await give(data, [9, 12], 'x', { source: 'accepted' });
  await give(data, [15], 'y', { source: 'random' });
  const { confusion, unaided, drawn } = await data.guesses();
  expect([confusion, unaided, drawn]).toEqual([
    [
      [4, 0],
      [1, 3],
    ],
    [
      [2, 0],
      [1, 3],
    ],
    { count: 1, right: 0 },
  ]);
  expect((await data.offer({ kind: 'doubted' })).map(({ object }) => object)).toEqual([15]);
  for (const { object, label } of await data.offer({ kind: 'likely' }))
    if (object % 3 < 2) expect(label).toBe('xy'[object % 3]);
});
