// The page's store and logic, with no browser.
import { effect } from '@preact/signals';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { accuracyOf, intervalOf } from '../src/page/logic/accuracy.js';
import { colouringOf } from '../src/page/logic/colours.js';
import { dotsOf, drawDots, spacedIn } from '../src/page/logic/dots.js';
import { histogramOf } from '../src/page/logic/filters.js';
import { layoutOfMap, shuffled } from '../src/page/logic/layout.js';
import { formatOf, placeOf, wellsOf } from '../src/page/logic/plates.js';
import { scaleBarFor, ticksIn } from '../src/page/logic/scales.js';
import { sharesOf } from '../src/page/logic/shares.js';
import { nextPath } from '../src/page/logic/walk.js';
import { BrowserKeeper, takeOver } from '../src/page/sources/browser-keeper.js';
import { Workbench } from '../src/page/store/workbench.js';
import { firstLooks, painted } from '../src/tiles/paint.js';
import { contentFor, dataFor, give, keeping, labelsOf } from './sets.js';

let content = null;

beforeAll(async () => {
  content = await contentFor();
});

test('filters narrow what is selected and lit, once their columns have come', async () => {
  const bench = await Workbench.open(dataFor(content), 'a');
  bench.chart('area', { from: 20, to: 59 });
  bench.chart('well', { levels: new Set([1]) });
  await expect.poll(() => bench.where(() => true).length).toBe(20);
  bench.select([0, 30, 31]);
  expect([...bench.lit.value.keys()].filter((i) => bench.lit.value[i])).toEqual([30, 31]);
  const { all, lit } = histogramOf(bench.columns.get('area'), bench.lit.value);
  expect([all, lit].map((counts) => counts.reduce((a, b) => a + b))).toEqual([90, 2]);
  expect(new Set(all)).toEqual(new Set([3]));
  bench.dropChart('well');
  expect(bench.where(() => true)).toHaveLength(40);
});

test('a label shows only once it is stored, and a failure keeps the selection', async () => {
  const answers = [];
  const keeper = {
    ...keeping(),
    append: () => new Promise((resolve, reject) => answers.push({ resolve, reject })),
  };
  const bench = await Workbench.open(dataFor(content, keeper), 'a');
  bench.select([1, 2]);
  const failing = bench.labelSelection('x');
  await expect.poll(() => answers.length).toBe(1);
  expect([bench.labelling.saving.value, bench.labelling.inUse.value]).toEqual([1, []]);
  answers[0].reject(new Error('The disk is full.'));
  expect([await failing, bench.problem.value, bench.selection.value.length]).toEqual([
    false,
    'That was not saved. The disk is full.',
    2,
  ]);
  const working = bench.labelSelection('x');
  await expect.poll(() => answers.length).toBe(2);
  answers[1].resolve();
  expect([
    await working,
    bench.problem.value,
    bench.labelling.inUse.value,
    bench.selection.value.length,
  ]).toEqual([true, '', ['x'], 0]);
});

test('the map takes the guesses, and the walk passes over what is labelled', async () => {
  const data = dataFor(content);
  const bench = await Workbench.open(data, 'a');
  const stop = effect(() => void bench.colouring.value);
  for (const kind of [0, 1, 2]) await bench.label(Int32Array.of(kind, kind + 3), 'xyz'[kind], 'given');
  await expect.poll(() => bench.colouring.value.column.name).toBe('predicted');
  expect([...bench.colouring.value.codes]).toEqual([...new Array(90).keys()].map((i) => i % 3));
  stop();
  expect(await nextPath(data, [0, 0])).toEqual([0, 1]);
  await give(data, (await data.branch([0])).members, 'x');
  expect([await nextPath(data, [0, 0]), await nextPath(data, [1])]).toEqual([[1], []]);
});

test("a browser's labels come back by name, and an earlier release's are taken over once", async () => {
  const items = new Map([[`gsub atlas ${content.id}`, JSON.stringify([['old', [4, 5]]])]]);
  const store = {
    get length() {
      return items.size;
    },
    key: (i) => [...items.keys()][i],
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
  };
  const open = async () => {
    const keeper = new BrowserKeeper('set', store);
    const data = dataFor(content, keeper);
    await takeOver(data, keeper, store, content);
    return data;
  };
  await give(await open(), [5], 'new');
  expect(await labelsOf(await open())).toEqual(['o4 old given', 'o5 new given']);
  expect(await labelsOf(dataFor(content, new BrowserKeeper('another set', store)))).toEqual([]);
  store.setItem = () => {
    throw new Error('full');
  };
  const full = await open();
  await give(full, [6], 'new');
  expect((await full.labels()).keptIn).toBe('nowhere');
});

test('69% is no enrichment where 65% of all are so', () => {
  const [first] = sharesOf(Int32Array.of(0, 69, 31), Int32Array.of(0, 650, 350));
  expect([first.level, first.share, first.overall, first.enrichment.toFixed(2)]).toEqual([
    0,
    0.69,
    0.65,
    '1.06',
  ]);
});

test('wells find their places, on the least plate that has them', () => {
  expect(['B03', 'p24', 'AF48', 'mouse'].map(placeOf)).toEqual([
    { row: 1, column: 2 },
    { row: 15, column: 23 },
    { row: 31, column: 47 },
    undefined,
  ]);
  expect([['A1', 'H12'], ['I01'], ['left']].map(formatOf)).toEqual([[8, 12], [16, 24], undefined]);
  const wells = { levels: ['A1', 'A2'], values: Int32Array.of(0, 0, 0, -1) };
  expect(wellsOf(wells, { values: Float32Array.of(1, 3, Number.NaN, 9) }, Int32Array.of(0, 1, 2, 3))).toEqual(
    [{ level: 0, row: 0, column: 0, count: 3, value: 2 }],
  );
});

test('scale bars, ticks, accuracies and intervals have their known values', () => {
  expect([scaleBarFor(200, 0.5), scaleBarFor(64), scaleBarFor(100, 0.002)]).toEqual([
    { length: 40, text: '20 µm' },
    { length: 20, text: '20 px' },
    { length: 25, text: '50 nm' },
  ]);
  expect(ticksIn(0.05, 0.55, 4)).toEqual([0.1, 0.2, 0.3, 0.4, 0.5]);
  expect(
    accuracyOf([
      [9, 1, 0],
      [1, 1, 0],
      [0, 0, 0],
    ]),
  ).toEqual({ score: 0.7, labels: 2, objects: 12 });
  // As R's prop.test(8, 10, correct = FALSE) gives.
  expect(intervalOf(8, 10).map((end) => end.toFixed(3))).toEqual(['0.490', '0.943']);
});

test("each channel's colour and range are its own", () => {
  const tile = { height: 1, width: 1, planes: [Uint8Array.of(51), Float32Array.of(510)] };
  const looks = firstLooks(2, 1);
  expect([...painted(tile, looks)]).toEqual([255, 51, 255, 255]);
  const channels = [
    { ...looks.channels[0], colour: '#0000ff', high: 0.2 },
    { ...looks.channels[1], isShown: false },
  ];
  expect([...painted(tile, { ...looks, channels })]).toEqual([0, 0, 255, 255]);
});

test('every object is drawn once, what is lit lies on top, and pictures never overlap', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -50, max: 50 }), { minLength: 2, maxLength: 300 }), (numbers) => {
      const count = numbers.length >> 1;
      const layout = layoutOfMap({
        map: Float32Array.from(numbers.slice(0, 2 * count)),
        backdrop: new Float32Array(),
      });
      const lit = new Uint8Array(count).fill(1, 0, 1);
      const dots = dotsOf(
        layout,
        colouringOf({ levels: ['a'], values: new Int32Array(count) }),
        shuffled(count),
        lit,
      );
      expect([...dots.objects.toSorted()]).toEqual([...lit.keys()]);
      const frame = { scale: 200, left: 110, top: 110, width: 220, height: 220 };
      const pixels = new Int32Array(220 * 220);
      drawDots(pixels, dots, frame, 2, '#ffffff');
      const [x, y] = [layout.xs, layout.ys].map(([place]) => Math.floor(200 * place + 110));
      expect([...new Uint8Array(pixels.buffer, 4 * (220 * y + x), 3)]).toEqual([0, 0x72, 0xb2]);
      const shown = spacedIn(dots, frame, 30, () => true);
      expect(shown[0]).toBe(0);
      for (const a of shown)
        for (const b of shown)
          if (a < b)
            expect(
              200 * Math.max(...[layout.xs, layout.ys].map((own) => Math.abs(own[a] - own[b]))),
            ).toBeGreaterThan(29.9);
    }),
    { seed: 1, numRuns: 30 },
  );
});

test.each([0, 1, 2, 12, 65_537, 200_003])(
  'the drawing order of %i has each object once, and starts all over',
  (count) => {
    const order = shuffled(count);
    expect(order.length).toBe(count);
    expect(order.toSorted().every((object, i) => object === i)).toBe(true);
    const fifths = new Set(order.subarray(0, 100).map((object) => Math.floor((5 * object) / count)));
    expect(fifths.size).toBe(Math.min(5, count));
  },
);
