// Calls of every native kernel, at sizes below, at and above each tile and vector.
import { Random } from '@gsub/random';

const RUNS = [1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 26, 31, 33];
const up = (value) => 8 * Math.ceil(value / 8);
const product = (first = [], ...rest) =>
  rest.length > 0
    ? first.flatMap((a) => product(...rest).map((others) => [a, ...others]))
    : first.map((a) => [a]);

/** Each takes an allocator, and gives its calls and its outputs. An output is [address, floats, rows, stride in bytes]. */
const KINDS = {
  gemm: [
    product(
      [1, 3, 4, 5, 6, 7, 8, 11, 12, 13, 25],
      [1, 5, 8, 9, 16, 18, 24, 26, 32, 36, 40, 48, 52, 64, 70, 100],
      [false, true],
    ),
    ({ floats }, m, n, isDown) => {
      const k = 1 + ((m + n) % 7);
      const [row, add, isPacked] = [4 * up(n), m % 2 === 1, (m + n) % 3 > 0];
      const [a, b, c] = [floats(m * k), floats(isPacked ? k * n : k * up(n)), floats(m * up(n))];
      const packed = isPacked ? floats(k * up(n)) : b;
      const packing = isPacked ? [['pack', b, ...(isDown ? [4, 4 * k] : [4 * n, 4]), k, n, packed]] : [];
      return [
        [
          ...packing,
          [
            'gemm',
            a,
            ...(isDown ? [4, 4 * m] : [4 * k, 4]),
            packed,
            isPacked ? 0 : row,
            c,
            row,
            m,
            n,
            k,
            add,
          ],
        ],
        [[c, n, m, row]],
      ];
    },
  ],
  blocks: [
    product(RUNS),
    ({ floats }, n) => {
      const [from, sum, copy] = [floats(3 * n + 2), floats(3 * n), floats(3 * n)];
      return [
        [
          ['addBlock', sum, 4 * n, from, 4 * n + 4, 3, n, 0.3],
          ['copyBlock', copy, 4 * n, from, 4 * n + 4, 3, n],
        ],
        [
          [sum, 3 * n],
          [copy, 3 * n],
        ],
      ];
    },
  ],
  transfer: [
    product([1, 2, 4, 8], [1, 2, 3, 4, 5, 8, 16, 18, 26], ['gather', 'scatter', 'scatterAdd']),
    ({ floats, ints }, members, run, way) => {
      const [taps, pixel] = [3, 4 * members * run];
      const width = taps * members * run;
      const windows = ints([-1, 0, 1, 0, 1, 2, 2, 3, 0].map((site) => (site < 0 ? -1 : site * pixel)));
      const rows = ints([0, 0, 12, 0, 12, pixel, 24, 0]);
      const reads = ints(
        product([0, 1, 2], [...Array(members).keys()]).flatMap(([tap, m]) => [
          4 * tap,
          4 * run * ((m + tap) % members),
        ]),
      );
      const [maps, spare, tile] = [floats(2 * pixel), floats(pixel / 4), floats(4 * (width + 4) + width)];
      const side = ints([
        rows,
        windows,
        3,
        4,
        4 * pixel,
        reads,
        taps,
        members,
        run % 2,
        4 * run,
        members === 1 ? 3 : 1,
        4 * width + 16,
        floats(8),
      ]);
      return [
        [[way, side, maps, 3, 5, spare, tile]],
        [way === 'gather' ? [tile, width, 5, 4 * width + 16] : [maps, 2 * pixel]],
      ];
    },
  ],
  warp: [
    product(
      [
        [1, 1, 5],
        [3, 4, 16],
        [4, 3, 17],
      ],
      [1, 3],
      [false, true],
    ),
    ({ floats, ints }, shape, channels, adjoint) => {
      const count = shape[0] * shape[1] * shape[2] * channels;
      const motion = Float64Array.of(0.3, -1, -0.7, 0.6, 0.8, 0.1, -0.8, 0.6, 0.25, -0.1, 0.2, 1.1);
      const [y, x] = [floats(count), floats(count)];
      return [
        [['warpVolume', y, x, ...shape, 4 * channels, adjoint, ints([...new Int32Array(motion.buffer)])]],
        [[adjoint ? x : y, count]],
      ];
    },
  ],
  warpImage: [
    product(
      [
        [1, 5],
        [6, 16],
        [5, 19],
      ],
      [1, 2, 3, 7],
      [false, true],
    ),
    ({ floats, ints }, shape, channels, adjoint) => {
      const count = shape[0] * shape[1] * channels;
      const motion = Float64Array.of(0.3, -1, 0.6, 0.8, -0.8, 0.65);
      const [y, x] = [floats(count), floats(count)];
      return [
        [['warpImage', y, x, ...shape, 4 * channels, adjoint, ints([...new Int32Array(motion.buffer)])]],
        [[adjoint ? x : y, count]],
      ];
    },
  ],
  direct: [
    product(
      ['Rows', 'Pairs'],
      ['', 'Gradient'],
      [3, 8, 16],
      [
        [3, 5],
        [4, 13],
      ],
    ),
    ({ floats }, form, way, outputs, [height, width]) => {
      const [inputs, run, row] = [4, 12, 4 * up(outputs)];
      const [paddedRow, step] = [4 * inputs * (width + 2), 15 * row];
      const [y, padded, matrices] = [
        floats(height * width * outputs + 8),
        floats(((height + 3) * paddedRow) / 4),
        floats(step),
      ];
      const packing = way
        ? []
        : [0, 1, 2, 3].map((k) => [
            'pack',
            floats(run * outputs),
            4 * outputs,
            4,
            run,
            outputs,
            matrices + k * step,
          ]);
      const mixed = form === 'Pairs' ? floats(paddedRow + 16 * inputs + 16) : 3;
      const call = [
        `correlate${form}${way}`,
        y,
        padded,
        paddedRow,
        4 * inputs,
        matrices,
        step,
        mixed,
        run,
        height,
        width,
        outputs,
        floats((width + 3) * row),
        row,
      ];
      return [
        [...packing, call],
        way
          ? [0, 1, 2].map((k) => [matrices + k * step, outputs, run, row])
          : [[y, height * width * outputs]],
      ];
    },
  ],
  pointwise: [
    product(RUNS, [false, true]),
    ({ floats }, n, relu) => {
      const [bytes, cycle, floor] = [4 * (2 * 20 + n), 80, relu ? 0 : -Infinity];
      const [u, y, v, biased, masked, combined] = [0, 1, 2, 3, 4, 5].map(() => floats(bytes / 4));
      const [a, b, c, ...sums] = [0, 1, 2, 3, 4, 5, 6].map(() => floats(20));
      const calls = [
        ['addBias', biased, bytes, a, cycle, floor],
        ['biasGradient', masked, u, y, bytes, sums[0], cycle, relu],
        ['sumMoments', u, relu ? y : 0, v, bytes, a, b, sums[1], sums[2], cycle],
        ['combine', combined, u, relu ? y : 0, v, bytes, a, b, c, cycle, floor],
        ['sumActivations', u, bytes, a, sums[3], cycle],
      ];
      return [
        calls,
        [...[biased, masked, combined].map((at) => [at, bytes / 4]), ...sums.map((at) => [at, 20])],
      ];
    },
  ],
  elementwise: [
    product(RUNS),
    ({ floats }, n) => {
      const wide = floats(
        n,
        (value, i) => [90 * value, value, 0, 1e-35 * value, Infinity, -0, Number.NaN][i % 7],
      );
      const [x, other] = [floats(2 * n), floats(2 * n)];
      const ys = Array.from({ length: 8 }, () => floats(2 * n));
      const mapped = Array.from({ length: 8 }, () => floats(n));
      const states = [floats(n), floats(n), floats(n, Math.abs)];
      const calls = [
        ...[0, 1, 2, 3, 4].map((op) => [
          'binary',
          op,
          ys[op],
          2,
          4 * n,
          x,
          4 * n,
          (n + op) % 3 !== 0,
          other,
          4 * n,
          (n + op) % 3 !== 1,
        ]),
        ...mapped.map((y, op) => ['unary', op, y, wide, 4 * n, 0.25]),
        ['fill', ys[5], 8 * n, 0.75],
        ['saturate', ys[6], ys[7], x, 8 * n, 0.1],
        ['adamStep', states[0], other, states[1], states[2], n, 0.7, 0.9, 0.999, 1e-3, 1e-8],
      ];
      return [calls, [...ys.map((at) => [at, 2 * n]), ...[...mapped, ...states].map((at) => [at, n])]];
    },
  ],
  phi: [
    product(RUNS),
    ({ floats }, n) => {
      const [distances, blurred] = [floats(3), floats(2 * 9 * n)];
      const calls = [
        ['sumDistances', floats(3 * n), 3, 4 * n, floats(n), floats(n), distances],
        ['blurAxis', blurred, 2, 9, 4 * n, floats(11), 11, floats(19 * n)],
      ];
      return [
        calls,
        [
          [distances, 3],
          [blurred, 18 * n],
        ],
      ];
    },
  ],
  fourier: [
    product([1, 2, 4, 8, 32], [4, 8, 16, 24], [false, true]),
    ({ floats, ints }, n, width, inverse) => {
      const [re, im] = [floats(2 * n * width), floats(2 * n * width)];
      const [spread, x, y] = [floats(16), floats(width), floats(width)];
      const calls = [
        ['fft', re, im, 2, n, width, floats(n), inverse],
        ['spread', spread, x, ints([0, 32, 12, 0, 4, 32]), floats(24), 3],
        ['modulus', x, y, width],
      ];
      return [
        calls,
        [
          [re, 2 * n * width],
          [im, 2 * n * width],
          [spread, 16],
          [x, width],
          [y, width],
        ],
      ];
    },
  ],
  maxima: [
    product(RUNS),
    ({ floats, ints }, n) => {
      const [best, places, ofRows] = [floats(n), floats(n), floats(3)];
      return [
        [['maxima', floats(3 * n), ints([8 * n, 0, 4 * n]), 3, n, best, places, ofRows]],
        [
          [best, n],
          [places, n],
          [ofRows, 3],
        ],
      ];
    },
  ],
  tokens: [
    product([1, 3], [16, 48, 384], [1, 15, 16]),
    ({ floats }, rows, width, last) => {
      const count = rows * width;
      const wide = (value) => 9 * value;
      const [normed, scores, hidden, bytes, ranges] = [
        floats(count),
        floats(count, wide),
        floats(count, wide),
        floats(count / 4),
        floats(2 * rows),
      ];
      return [
        [
          ['normaliseRows', normed, floats(count), rows, width, floats(2 * width), 1e-6],
          ['softmaxRows', scores, rows, width, width - 16 + last],
          ['gelu', hidden, count],
          ['quantiseRows', bytes, ranges, floats(count), rows, width],
        ],
        [
          [normed, count],
          [scores, count],
          [hidden, count],
          [bytes, count / 4],
          [ranges, 2 * rows],
        ],
      ];
    },
  ],
  hadamard: [
    product([128, 384]),
    ({ floats }, count) => {
      const x = floats(count);
      return [[['hadamard', x, count]], [[x, count]]];
    },
  ],
  bytes: [
    product([1, 2, 4, 5, 6, 7, 13], [16, 48, 64, 80, 128], [16, 48]),
    ({ floats, ints }, m, n, k) => {
      const packed = (length, byte) =>
        ints(new Int32Array(Uint8Array.from({ length }, (_, i) => byte(i)).buffer));
      // The largest bytes and weights stand side by side, where a sum of two could overflow.
      const bytes = packed(m * k, (i) => (i % 16 < 4 ? 255 : i * 37));
      const weights = packed(n * k, (i) => (i % 64 < 8 ? (i & 4 ? -63 : 63) : ((i * 29) % 127) - 63));
      const c = floats(m * n);
      return [
        [['multiplyBytes', c, bytes, floats(2 * m), weights, floats(3 * n), m, n, k, m % 2 === 1]],
        [[c, m * n]],
      ];
    },
  ],
  hashing: [
    product([[9], [5, 7], [8, 8], [3, 70], [33, 36], [3, 4, 5]], [1, 3], [false, true]),
    ({ floats, ints }, shape, channels, isTied) => {
      const count = shape.reduce((a, b) => a * b);
      const sites = [...Array(count).keys()];
      const [image, view] = [
        floats(count * channels, (value) => (isTied ? 1 : value)),
        floats(count * channels),
      ];
      return [
        [
          [
            'leastHash',
            image,
            channels,
            ints([...sites, ...sites.toReversed()]),
            2,
            ints(shape),
            shape.length,
            count,
            floats(4 * count + 16),
            view,
          ],
        ],
        [[view, count * channels]],
      ];
    },
  ],
};

/** The wasm kernels read and write a little beyond their arrays. */
const ROOM = 1024;

/** With `last`, that array of the case lies at the very end of the memory. */
function build(kind, sizes, last = -1) {
  const lay = (end) => {
    const random = new Random(`${kind} ${sizes}`);
    const arrays = [];
    let size = 64;
    const place = (values) => {
      const at = arrays.length === last && end ? end : size;
      size += values.byteLength + ROOM;
      arrays.push([at, new Uint8Array(values.buffer)]);
      return at;
    };
    const floats = (count, shape = (value) => value) =>
      place(random.fill(new Float32Array(count), -1, 1).map(shape));
    const [calls, outputs] = KINDS[kind][1](
      { floats, ints: (values) => place(Int32Array.from(values)) },
      ...sizes,
    );
    const bytes = new Uint8Array(end ? end + arrays[last][1].length : size);
    for (const [at, values] of arrays) bytes.set(values, at);
    return { name: `${kind} ${JSON.stringify(sizes)}`, calls, outputs, bytes, arrays: arrays.length };
  };
  return last < 0 ? lay() : lay(lay().bytes.length);
}

export const cases = () =>
  Object.entries(KINDS).flatMap(([kind, [all]]) =>
    all.map((sizes) => ({ ...build(kind, sizes), endingWith: (last) => build(kind, sizes, last) })),
  );

/** What a case's calls returned, and the bits of its outputs. One NaN is as good as another. */
export function outcomeOf({ outputs }, buffer, returned) {
  const [floats, words] = [new Float32Array(buffer), new Int32Array(buffer)];
  const bits = outputs.flatMap(([at, count, rows = 1, stride = 0]) =>
    Array.from(
      { length: rows * count },
      (_, i) => (at + Math.floor(i / count) * stride) / 4 + (i % count),
    ).map((i) => (Number.isNaN(floats[i]) ? 'NaN' : words[i])),
  );
  return { returned: returned.map((value) => value ?? 0), bits };
}

/** Runs a case in a memory that has room for it. */
export function play(one, kernels, memory) {
  new Uint8Array(memory.buffer).set(one.bytes);
  return outcomeOf(
    one,
    memory.buffer,
    one.calls.map(([name, ...args]) => kernels[name](...args)),
  );
}
