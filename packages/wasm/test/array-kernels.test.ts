import { firstNonFinite, hashOf, provideKernels, Workspace } from '@gsub/arrays/internal';
import { act, canonicalForm, Group } from '@gsub/groups';
import { anchorOf } from '@gsub/poses/internal';
import { Random } from '@gsub/random';
import { beforeAll, expect, test } from 'vitest';
import { expectClose, use } from '../../../test/tensors.js';

beforeAll(() => use('wasm'));

/** Runs `work` on the plain kernels and on the fast ones, with the same random matrices, and compares what it returns. */
async function expectTwins(work, tolerance = 1e-5) {
  const results = [];
  for (const start of [() => provideKernels(), () => use('wasm')]) {
    await start();
    const space = new Workspace();
    const random = new Random(1);
    const make = (rows, columns) =>
      space.matrix(rows, columns, random.fill(new Float32Array(rows * columns), -1, 1));
    results.push(
      work(space, make).map(({ at, rows, columns, stride }) =>
        new Float32Array(rows * columns).map(
          (_, i) => space.floats[at + Math.floor(i / columns) * stride + (i % columns)],
        ),
      ),
    );
  }
  for (const [i, plain] of results[0].entries()) expectClose(results[1][i], plain, tolerance);
}

test.each([
  [1, 1, 1],
  [3, 7, 5],
  [4, 8, 9],
  [5, 9, 2],
  [13, 12, 40],
  [25, 33, 170],
])('products of %i×%i, %i deep', (m, n, k) =>
  expectTwins((space, make) => {
    const [a, turned, b, c, d] = [make(m, k), make(k, m), make(k, n), make(m, n), make(m, n)];
    space.multiply(a, b, c);
    space.multiplyTransposed(turned, b, d);
    return [c, d];
  }),
);

test('a sparse product, with an empty row', () =>
  expectTwins((space, make) => {
    const [x, y, weights] = [make(5, 16), make(3, 16), make(1, 4)];
    const [starts, sources] = [Int32Array.of(0, 3, 3, 4), Int32Array.of(4, 0, 4, 2)].map((words) =>
      space.table(words),
    );
    space.kernels.mapRows(4 * y.at, 4 * x.at, 3, 4 * 16, starts, sources, 4 * weights.at);
    return [y];
  }));

const twiddles = (space, n) =>
  space.table(new Float32Array(n).map((_, i) => (i % 2 ? Math.sin : Math.cos)((2 * Math.PI * (i >> 1)) / n)));

test.each(
  [2, 4, 8, 16, 32, 64].flatMap((n) => [
    [n, false],
    [n, true],
  ]),
)('the Fourier transform of %i, inverse: %s', (n, inverse) =>
  expectTwins((space, make) => {
    const [re, im] = [make(3 * n, 8), make(3 * n, 8)];
    space.kernels.fft(4 * re.at, 4 * im.at, 3, n, 8, twiddles(space, n), inverse);
    return [re, im];
  }),
);

test('a wave has one frequency, in bit-reversed order', () => {
  const space = new Workspace();
  const [re, im] = [Math.cos, Math.sin].map((wave) =>
    space.matrix(
      8,
      8,
      new Float32Array(64).map((_, i) => wave((2 * Math.PI * (i >> 3)) / 8)),
    ),
  );
  const table = twiddles(space, 8);
  space.kernels.fft(4 * re.at, 4 * im.at, 1, 8, 8, table, false);
  expectClose(space.view(re), new Float32Array(64).fill(8, 32, 40));
});

test.each([8, 16, 48])('the kernels on patches of %i', (side) =>
  expectTwins((space, make) => {
    const [patch, fade, even, odd, turned] = Array.from({ length: 5 }, () => make(side, side));
    const [sums, functionals, reach, inside] = [make(1, 4), make(1, 3), make(1, 32), make(side + 2, side)];
    const [wide, narrow, other, weights, waves] = [
      make(side * side, 8),
      make((side * side) / 4, 8),
      make(side * side, 8),
      make(3, 8),
      make(1, 64),
    ];
    const pairs = space.table(Int32Array.of(0, 32, 8, 0, 20, 32));
    const { kernels } = space;
    kernels.edges(4 * patch.at, 4 * even.at, 4 * odd.at, side);
    kernels.transpose(4 * patch.at, 4 * turned.at, side);
    kernels.powerSums(4 * patch.at, 4 * fade.at, side * side, 4 * sums.at);
    kernels.outline(4 * patch.at, 4 * (inside.at + 2 * side), side, 4, -1.5, 4 * functionals.at);
    kernels.reaches(4 * (inside.at + 2 * side), side, 4 * waves.at, 4 * reach.at);
    kernels.halve(4 * wide.at, 4 * narrow.at, side / 2);
    kernels.spread(4 * other.at, 4 * patch.at, pairs, 4 * weights.at, 3);
    kernels.modulus(4 * wide.at, 4 * other.at, 8 * side * side);
    return [even, odd, turned, sums, functionals, reach, narrow, wide, other];
  }, 1e-4),
);

test.each([16, 48, 384])("a transformer's kernels on rows of %i", (width) =>
  expectTwins((space, make) => {
    const [x, normed, affine, scores, hidden] = [
      make(3, width),
      make(3, width),
      make(2, width),
      make(3, width),
      make(3, width),
    ];
    for (const matrix of [scores, hidden])
      space.write(
        matrix,
        space.view(matrix).map((value) => 9 * value),
      );
    space.kernels.normaliseRows(4 * normed.at, 4 * x.at, 3, width, 4 * affine.at, 1e-6);
    space.kernels.softmaxRows(4 * scores.at, 3, width, width - 5);
    space.kernels.gelu(4 * hidden.at, 3 * width);
    const mixed = make(3, 128);
    space.kernels.hadamard(4 * mixed.at, 3 * 128);
    return [normed, scores, hidden, mixed];
  }),
);

test.each([
  [1, 16, 16],
  [5, 48, 32],
  [7, 80, 384],
])('products of bytes, %i×%i and %i deep', (m, n, k) =>
  expectTwins((space, make) => {
    const [x, bytes, ranges, columns, c, sum] = [
      make(m, k),
      make(m, k),
      make(m, 8),
      make(3, n),
      make(m, n),
      make(m, n),
    ];
    const weights = space.table(Int8Array.from({ length: n * k }, (_, i) => ((i * 29) % 127) - 63));
    space.kernels.quantiseRows(4 * bytes.at, 4 * ranges.at, 4 * x.at, m, k);
    for (const out of [c, sum])
      space.kernels.multiplyBytes(
        4 * out.at,
        4 * bytes.at,
        4 * ranges.at,
        weights,
        4 * columns.at,
        m,
        n,
        k,
        out === sum,
      );
    return [c, sum, ranges];
  }),
);

test.each([1, 3, 4, 5, 17])('the maxima of %i columns', (columns) =>
  expectTwins((space, make) => {
    const [scores, best, where, ofRows] = [make(6, columns), make(1, columns), make(1, columns), make(1, 3)];
    const offsets = space.table(Int32Array.from([4, 0, 3], (row) => 4 * row * scores.stride));
    space.kernels.maxima(4 * scores.at, offsets, 3, columns, 4 * best.at, 4 * where.at, 4 * ofRows.at);
    return [best, where, ofRows];
  }, 0),
);

test.each([
  ['p4m', [7, 7]],
  ['p4m', [16, 16]],
  ['pmm', [5, 18]],
  ['p1', [1, 3]],
  ['p6m', [6, 6]],
  ['lineMirror', [9]],
  ['cubeMirror', [5, 5, 5]],
  ['volume', [3, 4, 6]],
])("the kernel's anchor is the canonical form, on %s %j", (name, shape) => {
  const group = Group.of(name, shape);
  const random = new Random(name);
  for (let trial = 0; trial < 12; trial++) {
    const values = random.fill(
      new Float32Array((group.order / group.fibre.order) * (1 + (trial % 3))),
      -1,
      1,
    );
    // Few values make ties.
    const image = trial < 6 ? values : values.map((value) => Number(value > 0.9));
    const form = canonicalForm(group, image);
    expect(anchorOf(group, image, 'grid')).toEqual({
      ...form,
      view: act(group, group.inverse(form.pose), image),
    });
  }
});

test.each([1, 7, 8, 9, 16_384, 16_391])(
  'a scan of %i values finds each flaw, and its hash tells a change',
  async (length) => {
    const values = new Random(0).fill(new Float32Array(length), -3e38, 3e38);
    const hashes = [];
    for (const start of [() => provideKernels(), () => use('wasm')]) {
      await start();
      expect(
        [values, values.with(length - 1, Number.NaN), values.with(0, -Infinity)].map(firstNonFinite),
      ).toEqual([-1, length - 1, 0]);
      hashes.push([values, values.with(0, -values[0]), values.with(length - 1, 0)].map(hashOf));
    }
    expect(hashes[1]).toEqual(hashes[0]);
    expect(new Set(hashes[0]).size).toBe(3);
  },
);

test.each([1, 2, 15, 24, 37, 64])('sorting columns of %i', (rows) =>
  expectTwins((space, make) => {
    const x = make(rows, 11);
    space.kernels.sortColumns(4 * x.at, rows, 4 * x.stride);
    return [x];
  }, 0),
);

test.each([1, 2, 9, 1021])('the value of a rank among %i, of which many are equal', (count) =>
  expectTwins((space, make) => {
    const [given, room, found] = [make(1, count), make(2, count), make(1, 5)];
    for (const [i, share] of [0, 0.15, 0.5, 0.85, 1].entries()) {
      space.floats.set(
        space.view(given).map((value) => Math.max(value, -0.4)),
        room.at,
      );
      const rank = Math.round(share * (count - 1));
      space.floats[found.at + i] = space.kernels.nthLeast(
        4 * room.at,
        count,
        rank,
        4 * (room.at + room.stride),
      );
    }
    return [found];
  }, 0),
);

test('skews, to the last bit of a float64', () =>
  expectTwins((space, make) => {
    const [room, result] = [make(40, 8), make(1, 8)];
    const doubles = new Float64Array(space.floats.buffer, 4 * room.at, 160);
    doubles.set(new Random(2).fill(new Float32Array(152), -3, 3).map((value) => value / 7));
    space.kernels.skews(4 * room.at, 32, 4 * room.at + 8 * 128, 4 * room.at + 8 * 152);
    space.write(
      result,
      doubles.subarray(152).map((sum) => sum - Math.fround(sum)),
    );
    return [result];
  }, 0));

test('the kernels that level a plane, to the last bit', () =>
  expectTwins((space, make) => {
    const [image, sum, lowered, mass, picked] = [
      make(1, 60),
      make(1, 20),
      make(1, 20),
      make(1, 20),
      make(1, 3),
    ];
    const pairs = space.table(Int32Array.from([7, 0, 59, 3, 3, 3], (i) => 4 * (image.at + i)));
    space.kernels.addChannel(4 * sum.at, 4 * (image.at + 1), 12, 20, 1 / 3);
    space.kernels.lower(4 * lowered.at, 20, Math.fround(0.3));
    space.kernels.addExcess(4 * mass.at, 4 * image.at, 20, 3 / 7);
    space.kernels.differences(4 * picked.at, pairs, 3);
    return [sum, lowered, mass, picked];
  }, 0));

test("rows' moments, to the last bit of a float64", () =>
  expectTwins((space, make) => {
    const [mass, window, sums, result] = [make(6, 16), make(4, 16), make(1, 36), make(1, 36)];
    space.doubles(window).set(Array.from({ length: 32 }, (_, i) => Math.sin(i)));
    space.kernels.rowMoments(4 * sums.at, 4 * mass.at, 6, 16, 4 * window.at);
    const found = [...space.doubles(sums).subarray(0, 18)];
    space.write(result, [...found, ...found.map((sum) => sum - Math.fround(sum))]);
    return [result];
  }, 0));

test('reading three patches between their pixels, to the last bit', () =>
  expectTwins((space, make) => {
    const [values, evens, odds, points, out] = [
      make(8, 8),
      make(8, 8),
      make(8, 8),
      make(1, 30),
      make(1, 15),
    ].map(({ at }) => 4 * at);
    const words = new Int32Array(space.floats.buffer, points);
    for (const [i, pixel] of [0, 6, 19, 48, 54].entries()) words[6 * i] = 4 * pixel;
    space.kernels.samplePoints(out, values, evens, odds, 8, points, 5);
    return [{ at: out / 4, rows: 1, columns: 15, stride: 16 }];
  }, 0));
