import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { distance, typicalDistance } from '@gsub/analysis';
import { ImageSet } from '@gsub/datasets';
import { encodePng } from '@gsub/datasets/node';
import { act, p4m } from '@gsub/groups';
import { Random } from '@gsub/random';
import { explore, openRun } from '@gsub/runs';
import { groupBy, medianOf, range, rowsOf } from '@gsub/support/internal';
import { expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';
import { objects } from '../../../test/objects.js';
import { expectSameBytes } from '../../../test/tensors.js';
import { tinyModel, writeTinyModel } from '../../../test/transformer.js';

const path = temporaryPaths();
const QUICK = { steps: 0, threads: 1 };
const DINO = { ...QUICK, features: 'dinov2', weights: tinyModel() };
const rowsIn = ({ embedding, count }) => rowsOf(embedding, count);
const blocksIn = ({ axes }) => [...new Set(axes.map((axis) => axis.split('.', 2).join('.')))];

/** Three lumps about a point near the middle, with values from 0 to 1. */
function lumpy(seed, height, width, radius) {
  const random = new Random(seed);
  const lumps = range(3).map(() =>
    [height / 2, width / 2, 0.7 * radius].map(
      (middle, i) => middle + (i < 2 ? 0.6 : 0.25) * radius * random.uniform(-1, 1),
    ),
  );
  return Float32Array.from(range(height * width), (i) =>
    Math.min(
      1,
      lumps.reduce(
        (sum, [row, column, size]) =>
          sum + Math.max(0, 0.6 * (1 - Math.hypot(Math.floor(i / width) - row, (i % width) - column) / size)),
        0,
      ),
    ),
  );
}

const setOf = (count, shape, image) => new ImageSet({ count, shape, image });
const interleaved = (planes) =>
  Float32Array.from(
    range(planes.length * planes[0].length),
    (i) => planes[i % planes.length][Math.floor(i / planes.length)],
  );
const stains = (count, second = 100) =>
  setOf(count, [32, 32, 2], (i) => interleaved([lumpy(i, 32, 32, 9), lumpy(second + i, 32, 32, 5)]));

/** Each image moved by an element of its own. */
function moved(set, { shifts = true } = {}) {
  const G = p4m(set.shape.slice(0, 2));
  const elementOf = (i) =>
    shifts ? G.at(new Random(i).integer(G.order)) : G.element({ matrix: G.fibre.matrices[i % 8] });
  return set.with({ image: (i) => act(G, elementOf(i), set.image(i)) });
}

/** Dark objects on white, in files of all sizes. */
async function ragged(name, change = (image) => image) {
  mkdirSync(path(name));
  for (const i of range(40)) {
    const [height, width] = [60 + 3 * (i % 13), 70 + 2 * (i % 7)];
    const image = change(
      { height, width, values: lumpy(i, height, width, 12 + (i % 9)).map((value) => 1 - value) },
      i,
    );
    writeFileSync(path(name, `${i}.png`), await encodePng(image.values, [image.height, image.width, 1]));
  }
  return path(name);
}

const remapped = (height, width, valueAt) => ({
  height,
  width,
  values: Float32Array.from(range(height * width), (i) => valueAt(Math.floor(i / width), i % width)),
});
const quarterTurned = ({ height, width, values }) =>
  remapped(width, height, (row, column) => values[column * width + width - 1 - row]);
const drift = (before, after) =>
  medianOf(Float64Array.from(rowsIn(after), (row, i) => distance(row, rowsIn(before)[i]))) /
  typicalDistance(rowsIn(before));

test.each([
  ['dinov2', DINO],
  ['dinov2 without size or brightness', { ...DINO, ignore: ['size', 'brightness'] }],
  ['dinov2 on one channel', { ...DINO, channels: 1 }],
  ['shape', { ...QUICK, features: 'shape' }],
])('%s keeps every bit under the group, in any company', async (_, options) => {
  const set = stains(24);
  const found = await explore(set, options);
  expect(found.dimensions).toBeLessThanOrEqual(256);
  expect(new Set(rowsIn(found).map(String)).size).toBe(24);
  const run = await openRun(found.files, { weights: options.weights });
  expectSameBytes((await run.encode(moved(set))).embedding, found.embedding);
  expectSameBytes((await run.encode(set.select([7]))).embedding, rowsIn(found)[7]);
});

test('views come from the files, and are exact under their turns, on any threads and kernels', async () => {
  const found = await explore(await ragged('files'), DINO);
  const turned = await ragged('turned', quarterTurned);
  for (const [kernels, threads] of [
    ['wasm', 1],
    [undefined, 2],
  ]) {
    const run = await openRun(found.files, { weights: DINO.weights, kernels });
    expectSameBytes((await run.encode(turned, { threads })).embedding, found.embedding);
  }
});

test('detail that resizing loses still reaches the network', async () => {
  // A chequer of single pixels averages to nothing.
  const chequered = (depth) => ({
    shape: [12, 64, 64],
    values: Uint8Array.from(
      range(12).flatMap((i) =>
        Array.from(
          lumpy(i, 64, 64, 15),
          (value, at) => 40 + Math.round(150 * value) + ((at + (at >> 6)) % 2 ? depth : -depth),
        ),
      ),
    ),
  });
  const options = { ...DINO, size: 32, range: [0, 255] };
  const found = await explore(chequered(0), options);
  const after = await (await openRun(found.files, { weights: DINO.weights })).encode(chequered(20));
  const differing = found.axes.filter((_, axis) => after.embedding[axis] !== found.embedding[axis]);
  expect(blocksIn({ axes: differing })).toEqual(['dinov2.c0']);
});

test('stains get a pass each, colours one together, and a blank channel none', async () => {
  const passesOf = async (set) =>
    blocksIn(await explore(set, DINO)).filter((name) => name.startsWith('dinov2'));
  const tinted = (i) => lumpy(i, 32, 32, 9);
  expect(
    await passesOf(
      setOf(12, [32, 32, 3], (i) => interleaved([tinted(i), new Float32Array(1024), tinted(50 + i)])),
    ),
  ).toEqual(['dinov2.c0', 'dinov2.c2']);
  expect(
    await passesOf(
      setOf(12, [32, 32, 3], (i) =>
        interleaved([0.2, 0.6, 0.4].map((depth) => tinted(i).map((value) => 0.9 - depth * value))),
      ),
    ),
  ).toEqual(['dinov2.c0+c1+c2']);
  expect(
    await passesOf(setOf(12, [32, 32, 6], (i) => interleaved(range(6).map((k) => tinted(100 * k + i))))),
  ).toHaveLength(6);
  expect((await explore(stains(1), DINO)).embedding.every(Number.isFinite)).toBe(true);
});

test('only the chosen channels count, and all are measured', async () => {
  const [a, b] = [
    await explore(stains(20), { ...QUICK, channels: [0] }),
    await explore(stains(20, 200), { ...QUICK, channels: ['0'] }),
  ];
  expectSameBytes(a.embedding, b.embedding);
  expect(blocksIn(a)).toEqual(['shape.c0', 'texture.c0', 'size.c0']);
  expect(a.measures.intensity_mean_1).not.toEqual(b.measures.intensity_mean_1);
  expect((await explore(stains(20), { steps: 2, channels: [0] })).latents).toBe(32);
  await expect(explore(stains(20), { ...QUICK, channels: ['GFP'] })).rejects.toThrow(
    '`channels` has GFP, and the images have 0 and 1',
  );
});

test('shape sees the masks, and nothing within them', async () => {
  const { values, shape } = setOf(6, [48, 48, 1], (i) => lumpy(i, 48, 48, 12)).batch(range(6)).images;
  const write = async (name, shade) => {
    mkdirSync(path(name));
    for (const [i, image] of rowsOf(values, shape[0]).entries())
      writeFileSync(path(name, `${i}.png`), await encodePng(image.map(shade), [48, 48, 1]));
    return path(name);
  };
  const options = { ...QUICK, masks: await write('masks', (value) => Number(value > 0.1)), oneObject: true };
  const fields = [
    await write('smooth', (value) => value),
    await write('speckled', (value, i) => value * (i % 3 ? 1 : 0.1)),
  ];
  const both = async (features) => [
    await explore(fields[0], { ...options, features }),
    await explore(fields[1], { ...options, features }),
  ];
  const [a, b] = await both('shape');
  expectSameBytes(a.embedding, b.embedding);
  expectSameBytes(
    (await (await openRun(a.files)).encode(fields[1], { masks: options.masks })).embedding,
    a.embedding,
  );
  expect(drift(...(await both('default')))).toBeGreaterThan(0.1);
});

test('margins and uneven light hardly move the objects of files of all sizes', async () => {
  const found = await explore(await ragged('plain'), QUICK);
  const run = await openRun(found.files);
  const padded = ({ height, width, values }) =>
    remapped(height + 40, width + 30, (row, column) =>
      column < 10 || column >= width + 10 ? 1 : (values[(row - 20) * width + column - 10] ?? 1),
    );
  const dimmed = ({ height, width, values }) =>
    remapped(
      height,
      width,
      (row, column) =>
        values[row * width + column] * (1 - 0.3 * ((row / height - 0.4) ** 2 + (column / width - 0.5) ** 2)),
    );
  expect(drift(found, await run.encode(await ragged('padded', padded)))).toBeLessThan(0.05);
  expect(drift(found, await run.encode(await ragged('dimmed', dimmed)))).toBeLessThan(0.15);
});

test('vignetting is taken out of images of one size, exactly under shifts, and a halo is not', async () => {
  const set = setOf(30, [48, 48, 1], (i) => lumpy(i, 48, 48, 9).map((value) => 1 - value));
  const found = await explore(set, QUICK);
  const run = await openRun(found.files);
  const lit = (light) =>
    set.with({
      image: (i) =>
        set
          .image(i)
          .map(
            (value, at) =>
              value - light(((Math.floor(at / 48) - 23.5) ** 2 + ((at % 48) - 23.5) ** 2) / 1152),
          ),
    });
  const dimmed = lit((square) => 0.1 * square);
  const after = await run.encode(dimmed);
  expect(drift(found, after)).toBeLessThan(0.05);
  expectSameBytes((await run.encode(moved(dimmed))).embedding, after.embedding);
  expect(drift(found, await run.encode(lit((square) => 0.1 * Math.exp(-6 * square))))).toBeGreaterThan(0.2);
});

test('objects in the middle among neighbours are looked for there, and others anywhere', async () => {
  const G = p4m([40, 40]);
  const shifted = (i, shift, radius) => act(G, G.element({ shift }), lumpy(i, 40, 40, radius));
  const crowded = setOf(50, [40, 40, 1], (i) => {
    const neighbour = shifted(
      500 + i,
      [
        [14, 14],
        [0, 15],
        [-14, 5],
      ][i % 3],
      5,
    );
    return lumpy(i, 40, 40, 5).map((value, at) => value + neighbour[at]);
  });
  const isCentred = async (set, centred) =>
    (await explore(set, { ...QUICK, centred })).notes.some((note) => note.includes('lie in the middle'));
  expect([
    await isCentred(crowded),
    await isCentred(crowded, false),
    await isCentred(moved(crowded)),
    await isCentred(objects({ count: 90, noise: 0.05 })),
  ]).toEqual([true, false, false, false]);

  const found = await explore(crowded, DINO);
  const run = await openRun(found.files, { weights: DINO.weights });
  expectSameBytes((await run.encode(moved(crowded, { shifts: false }))).embedding, found.embedding);
});

test('a stopped run keeps what it has embedded, and ends with the same bytes', async () => {
  const set = setOf(140, [16, 16, 1], (i) => lumpy(i, 16, 16, 5));
  const options = { ...DINO, weights: writeTinyModel(path('tiny'), { depth: 1, patch: 84 }), group: 'p1' };
  const controller = new AbortController();
  const onProgress = ({ stage, done }) => stage === 'embedding' && done > 132 && controller.abort();
  await expect(
    explore(set, { ...options, out: path('stopped'), signal: controller.signal, onProgress }),
  ).rejects.toThrow();
  const counts = [];
  const resumed = await explore(set, {
    out: path('stopped'),
    resume: true,
    onProgress: ({ stage, done }) => stage === 'embedding' && counts.push(done),
  });
  expect(counts[0]).toBe(130);
  const whole = await explore(set, { ...options, out: path('whole') });
  for (const name of ['embedding', 'pose', 'size', 'confidence']) expectSameBytes(resumed[name], whole[name]);

  // The run finds its weights again, and takes no others.
  expectSameBytes((await explore(set.select([5]), { like: path('whole') })).embedding, rowsIn(whole)[5]);
  const { sha256 } = JSON.parse(readFileSync(path('whole', 'config.json'), 'utf8')).stages.embed.fitted
    .pretrained;
  const encodeWith = async (weights) => (await openRun(path('whole'), { weights })).encode(set.select([5]));
  await expect(encodeWith(tinyModel({ seed: 1 }))).rejects.toThrow(
    `other weights than the run was made with`,
  );
  renameSync(path('tiny'), path('elsewhere'));
  await expect(encodeWith()).rejects.toThrow(`${sha256}. Name their folder with \`weights\``);
  await expect(explore(set, { out: path('whole'), update: true })).rejects.toThrow(sha256);
  expectSameBytes((await encodeWith(path('elsewhere'))).embedding, rowsIn(whole)[5]);
});

test('an update of the features equals a fresh run, and keeps the poses', async () => {
  const data = await ragged('updated');
  const out = path('run');
  const first = await explore(data, { ...QUICK, out });
  const updated = await explore(data, { ...DINO, out, update: true });
  expect(updated.redone).not.toContain('pose');
  expectSameBytes(updated.embedding, (await explore(data, DINO)).embedding);
  expectSameBytes(
    (await explore(data, { features: 'default', out, update: true })).embedding,
    first.embedding,
  );
});

test('finer clusters nest within the coarse ones', async () => {
  const out = path('tree');
  await explore(
    setOf(200, [24, 24, 1], (i) => lumpy(i, 24, 24, 4 + (i % 4))),
    { ...QUICK, clusters: 2, out },
  );
  const [headings, ...rows] = readFileSync(path('tree', 'objects.csv'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  const levels = ['cluster', 'cluster_medium', 'cluster_fine'].map((name) =>
    rows.map((row) => row[headings.indexOf(name)]),
  );
  const counts = levels.map((level) => new Set(level).size);
  expect([counts[0], counts[1] > 4, counts[2] > counts[1]]).toEqual([2, true, true]);
  for (const level of [1, 2])
    for (const members of groupBy(rows.keys(), (i) => levels[level][i]).values())
      expect(new Set(members.map((i) => levels[level - 1][i])).size).toBe(1);
});

test.each([
  [{ weights: 'nowhere' }, /no nowhere\. Put https:.* name that with `weights`/],
  [{ weights: new Uint8Array(100) }, /`weights`/],
  [{ weights: tinyModel({ without: 'layernorm.bias' }) }, /not a DINOv2 model: it lacks "layernorm.bias"/],
  [{ features: 'default' }, /`weights` needs `features: 'dinov2'`/],
  [{ volumes: true }, /for images, and not for volumes/],
])('bad options are refused: %#', (options, message) =>
  expect(explore(stains(4), { ...DINO, ...options })).rejects.toThrow(message),
);
