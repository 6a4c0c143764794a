import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ImageSet } from '@gsub/datasets';
import { encodePng } from '@gsub/datasets/node';
import { explore, openRun, train } from '@gsub/runs';
import { beforeAll, expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';
import { objects } from '../../../test/objects.js';
import { use } from '../../../test/tensors.js';
import { hashesIn } from './run-files.js';

const path = temporaryPaths();
const set = objects({ count: 12, noise: 0.04 });
const QUICK = { steps: 1, threads: 1, clusters: 3 };

beforeAll(async () => {
  await use('wasm');
  await explore(set, { ...QUICK, out: path('first') });
});

function copyOfFirst(name) {
  cpSync(path('first'), path(name), { recursive: true });
  return path(name);
}

const published = (folder) => Object.entries(hashesIn(folder)).filter(([name]) => !name.startsWith('.draft'));

test('the folder is locked from the first stage to the last', async () => {
  const out = path('locked');
  const rivals = new Map();
  const outcomeOf = (call) => call.then(() => 'finished', String);
  await explore(set, {
    ...QUICK,
    out,
    onProgress({ stage }) {
      if (rivals.has(stage)) return;
      const calls = [explore, train].map((call) => call(set, { steps: 1, out, overwrite: true }));
      rivals.set(stage, calls.map(outcomeOf));
    },
  });
  expect([...rivals.keys()]).toEqual(expect.arrayContaining(['training', 'drawing the atlas', 'writing']));
  for (const outcome of await Promise.all([...rivals.values()].flat())) expect(outcome).toContain('in use');
  expect(hashesIn(out)).toEqual(hashesIn(path('first')));
});

test('an overwrite that cannot write its last file has lost nothing', async () => {
  const out = copyOfFirst('blocked');
  mkdirSync(join(out, 'averages', 'cluster-3.png'));
  await expect(explore(set, { ...QUICK, clusters: 4, out, overwrite: true })).rejects.toThrow(
    'cluster-3.png: it is a folder',
  );
  expect(published(out)).toEqual(published(path('first')));
});

test.each([
  ['explore', explore],
  ['train', train],
])('an overwrite by %s that fails while it trains has lost nothing', async (name, call) => {
  const out = copyOfFirst(`failed ${name}`);
  function onProgress({ stage, done }) {
    if (stage === 'training' && done === 3) throw new Error('No power.');
  }
  await expect(
    call(set, { steps: 5, threads: 1, checkpointEvery: 1, out, overwrite: true, onProgress }),
  ).rejects.toThrow('No power.');
  expect(published(out)).toEqual(published(path('first')));
});

test("a user's files in the run stay, whatever replaces it", async () => {
  const out = copyOfFirst('annotated');
  const mine = ['notes.txt', 'averages/figure.png', 'averages/cluster-7.png', 'stages/mine.safetensors'];
  for (const name of mine) writeFileSync(join(out, name), name);
  await explore(set, { out, resume: true });
  await explore(set, { out, update: true, clusters: 2 });
  expect(existsSync(join(out, 'averages/cluster-2.png'))).toBe(false);
  await explore(set, { ...QUICK, out, overwrite: true });
  await train(set, { steps: 1, threads: 1, out, overwrite: true });
  expect(
    Object.keys(hashesIn(out))
      .filter((name) => name.includes('/'))
      .sort(),
  ).toEqual(mine.slice(1).sort());
  expect(mine.map((name) => readFileSync(join(out, name), 'utf8'))).toEqual(mine);
});

test("a user's table is not taken for a run's, and replaced", async () => {
  mkdirSync(path('theirs'));
  writeFileSync(path('theirs', 'objects.csv'), 'mine');
  await expect(explore(set, { ...QUICK, out: path('theirs') })).rejects.toThrow(
    "objects.csv that is not a run's",
  );
});

test('runs inside the data are not read as objects', async () => {
  const data = path('pictures');
  mkdirSync(data);
  for (let i = 0; i < 8; i++) writeFileSync(join(data, `${i}.png`), await encodePng(set.image(i), set.shape));
  const options = { steps: 0, out: join(data, 'run') };
  const { names } = await explore(data, options);
  expect(await explore(data, { ...options, update: true })).toMatchObject({ names, redone: [] });
  expect(await explore(data, { ...options, out: join(data, 'another') })).toMatchObject({
    names,
    skipped: [],
  });
});

test.each([
  [{ count: 1e12 }, 'takes up to 2,000,000 objects'],
  [{ size: 2048 }, 'up to 1024×1024'],
  [{ out: path('first', 'objects.csv') }, 'a file is in the way'],
  [{ out: path('first') }, 'already holds a run'],
])('%j is refused before anything is read', async (options, message) => {
  const onProgress = () => expect.unreachable();
  await expect(explore('cells', { out: path('refused'), ...options, onProgress })).rejects.toThrow(message);
  expect(existsSync(path('refused'))).toBe(false);
});

test('tiny images of four channels are embedded, with progress', async () => {
  const large = objects({ count: 20, channels: 4, noise: 0.1 });
  const halved = (index) =>
    large.image(index).filter((_, i) => Math.floor(i / 4) % 2 === 0 && Math.floor(i / 128) % 2 === 0);
  const shares = [];
  const { embedding, dimensions } = await explore(
    new ImageSet({ count: 20, shape: [16, 16, 4], image: halved }),
    {
      steps: 0,
      onProgress: ({ stage, done, total }) => stage === 'learning the embedding' && shares.push(done / total),
    },
  );
  expect([dimensions <= 256, embedding.every(Number.isFinite), shares.at(-1)]).toEqual([true, true, 1]);
});

/** The path of every value in some JSON. Of a list, only the first entry is taken. */
function pathsIn(value, above = []) {
  const keys =
    value instanceof Object ? Object.keys(value).slice(0, Array.isArray(value) ? 1 : undefined) : [];
  return keys.flatMap((key) => [[...above, key], ...pathsIn(value[key], [...above, key])]);
}

/** The first is a run that was only trained, and the second any number. Only format 3 has a copy to compare with. */
const POSSIBLE_IN_FORMAT_2 = [
  'data.explored = undefined: other numbers',
  'data.explored.embedding.shape.centre.0 = -1000000000: other numbers',
];
const FORMAT_2 = new URL('../../../tools/release/releases/e55aa01/files/runs/explored', import.meta.url);

test.each([
  [2, FORMAT_2, objects({ count: 1, channels: 2 }), POSSIBLE_IN_FORMAT_2],
  [3, path('first'), set.select([0]), []],
])(
  'a config.json of format %i with any value lost or spoilt is refused by name, or still right',
  async (format, from, image, unnoticed) => {
    const out = path(`spoilt ${format}`);
    cpSync(from, out, { recursive: true });
    rmSync(join(out, 'objects.npz'));
    const text = readFileSync(join(out, 'config.json'), 'utf8');
    const encoded = async () => {
      const run = await openRun(out);
      const { embedding, invariant, cluster } = await run.encode(image).finally(() => run.dispose());
      return JSON.stringify([embedding, invariant, cluster]);
    };
    const right = await encoded();
    const faults = [];
    for (const keys of pathsIn(JSON.parse(text))) {
      for (const spoilt of [undefined, 'text', -1e9]) {
        const config = JSON.parse(text);
        keys.slice(0, -1).reduce((part, key) => part[key], config)[keys.at(-1)] = spoilt;
        writeFileSync(join(out, 'config.json'), JSON.stringify(config));
        const outcome = await encoded().then(
          (found) => (found === right ? 'right' : 'other numbers'),
          ({ message }) => (message.includes(out) || message.includes('damaged') ? 'refused' : message),
        );
        if (outcome !== 'right' && outcome !== 'refused')
          faults.push(`${keys.join('.')} = ${spoilt}: ${outcome}`);
      }
    }
    expect(faults).toEqual(unnoticed);
  },
);
