import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:http';
import { Random } from '@gsub/random';
import { fetchModel, restore } from '@gsub/train';
import { decodeSafetensors } from '@gsub/train/internal';
import { fitRun, readMetrics, readModel, saveModel } from '@gsub/train/node';
import { wasmThreads } from '@gsub/wasm/node';
import { beforeAll, expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';
import { expectSameBytes, use } from '../../../test/tensors.js';
import { examples, Regression } from './fixtures/regression.js';

const path = temporaryPaths();
const run = (name, options, config) =>
  fitRun(path(name), new Regression(config), examples, { steps: 20, checkpointEvery: 5, ...options });
const contents = (name) =>
  Object.fromEntries(readdirSync(path(name)).map((file) => [file, readFileSync(path(name, file), 'hex')]));
const crashAt =
  (at) =>
  ({ step }) => {
    if (step === at) throw new Error('crash');
  };

beforeAll(async () => {
  await use('wasm');
  await run('whole');
});

test.each([2, 5, 6, 19])('a run that crashes at step %i resumes to the same files', async (step) => {
  await expect(run(`crash${step}`, { onStep: crashAt(step) })).rejects.toThrow('crash');
  appendFileSync(path(`crash${step}`, 'metrics.jsonl'), '{"step":99,"loss":1}\n{"ste');
  await run(`crash${step}`, { existing: 'resume' });
  expect(contents(`crash${step}`)).toEqual(contents('whole'));
});

test('a run is never overwritten or changed unasked', async () => {
  const before = contents('whole');
  await expect(run('whole')).rejects.toThrow(/already holds a run/);
  await expect(run('whole', { existing: 'resume', batchSize: 4 })).rejects.toThrow(
    /batchSize was 16 and is now 4/,
  );
  await expect(run('whole', { existing: 'resume', steps: 10 })).rejects.toThrow(/at step 20, past 10/);
  await expect(saveModel(path('whole'), new Regression())).rejects.toThrow(/already holds a run/);
  expect(contents('whole')).toEqual(before);
  await run('again', { seed: 5 });
  await run('again', { existing: 'overwrite' });
  expect(contents('again')).toEqual(before);
});

test("someone else's config.json is left alone", async () => {
  mkdirSync(path('project'));
  writeFileSync(path('project', 'config.json'), '{"port":80}');
  await expect(run('project', { existing: 'overwrite' })).rejects.toThrow(/not from a gsub run/);
  expect(readdirSync(path('project'))).toEqual(['config.json']);
});

test('two live runs cannot share a folder', async () => {
  const intrude = () =>
    expect(run('shared', { existing: 'resume' })).rejects.toThrow(`is in use by process ${process.pid}`);
  await run('shared', { onStep: ({ step }) => step === 7 && intrude() });
  expect(contents('shared')).toEqual(contents('whole'));
});

test.skipIf(!existsSync('/dev/full'))('a full disk keeps the last checkpoint', async () => {
  const fill = ({ step }) =>
    step === 12 && symlinkSync('/dev/full', path('full', 'state.safetensors.partial'));
  await expect(run('full', { onStep: fill })).rejects.toThrow(
    /Cannot write .*state.safetensors: the disk is full/,
  );
  expect(decodeSafetensors(readFileSync(path('full', 'state.safetensors')), '').metadata.step).toBe('10');
  await run('full', { existing: 'resume' });
  expect(contents('full')).toEqual(contents('whole'));
});

test('a diverging loss and a dying thread keep the last checkpoint', async () => {
  await expect(run('nan', { learningRate: (step) => (step < 7 ? 0.1 : 1e30) })).rejects.toThrow(
    /the loss became/,
  );
  await expect(run('dead', { threads: wasmThreads(2) }, { workerDiesAt: 8 })).rejects.toThrow(/thread died/);
  for (const name of ['nan', 'dead']) {
    expect(readMetrics(path(name))).toHaveLength(5);
    expect(readModel(path(name)).weights['layer.weight'].values.every((value) => Math.abs(value) < 10)).toBe(
      true,
    );
  }
});

test.each([
  [
    'config.json',
    (bytes) => bytes.toString().replace('"format": 1', '"format": 4'),
    /config.json has format 4.*Upgrade/,
  ],
  ['config.json', (bytes) => bytes.subarray(0, 30), /config.json is damaged/],
  ['model.safetensors', (bytes) => bytes.subarray(0, -3), /model.safetensors is damaged: it is cut off/],
  [
    'model.safetensors',
    (bytes) => bytes.with(-2, bytes.at(-2) ^ 1),
    /model.safetensors is damaged: its checksum/,
  ],
  ['model.safetensors', () => '', /model.safetensors is damaged: it is empty/],
])('a damaged or newer %s is refused by name (%#)', async (file, damage, message) => {
  rmSync(path('damaged'), { recursive: true, force: true });
  await saveModel(path('damaged'), new Regression());
  writeFileSync(path('damaged', file), damage(readFileSync(path('damaged', file))));
  expect(() => readModel(path('damaged'))).toThrow(message);
});

test('fuzzed weights either load or are called damaged', () => {
  const [bytes, random] = [readFileSync(path('whole', 'model.safetensors')), new Random(1)];
  for (let round = 0; round < 2000; round++) {
    const changed = bytes.with(
      random.integer(bytes.length),
      round % 2 ? random.integer(256) : '0189-[]{}",e.'.charCodeAt(random.integer(13)),
    );
    try {
      decodeSafetensors(changed, 'file');
    } catch (error) {
      expect(error.message).toMatch(/^file is damaged/);
    }
  }
});

test('a model loads from a URL', async () => {
  const server = createServer(({ url }, response) =>
    existsSync(path(url)) ? response.end(readFileSync(path(url))) : response.writeHead(404).end(),
  );
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;
  try {
    const fractions = [];
    const model = restore(
      await fetchModel(`${origin}/whole`, (fraction) => fractions.push(fraction)),
      Regression,
    );
    expectSameBytes(model.layer.weight, readModel(path('whole')).weights['layer.weight'].values);
    expect(fractions.at(-1)).toBe(1);
    await expect(fetchModel(`${origin}/none`)).rejects.toThrow(/none\/config.json: the server answered 404/);
  } finally {
    server.close();
  }
});

test('a run whose claim is taken stops without writing', async () => {
  const steal = ({ step }) => {
    if (step === 7)
      rmSync(
        path(
          'stolen',
          readdirSync(path('stolen')).find((name) => name.startsWith('.lock')),
        ),
      );
  };
  await expect(run('stolen', { onStep: steal })).rejects.toThrow(/lost its claim/);
  expect(readMetrics(path('stolen'))).toHaveLength(5);
});

/** What another writer does: the same tensors in another order, perhaps without the metadata. */
function rewritten(bytes, keepMetadata) {
  const start = 8 + bytes.readUInt32LE();
  const { __metadata__, ...entries } = JSON.parse(bytes.subarray(8, start));
  const parts = [];
  for (const entry of Object.values(entries).reverse()) {
    const at = Buffer.concat(parts).length;
    parts.push(bytes.subarray(start).subarray(...entry.data_offsets));
    entry.data_offsets = [at, at + parts.at(-1).length];
  }
  const header = Buffer.from(JSON.stringify({ ...(keepMetadata && { __metadata__ }), ...entries }));
  return Buffer.concat([Buffer.from(BigUint64Array.of(BigInt(header.length)).buffer), header, ...parts]);
}

test.each([true, false])(
  'weights that another writer saved again resume (metadata kept: %s)',
  async (keep) => {
    const name = `resaved-${keep}`;
    await expect(run(name, { onStep: crashAt(12) })).rejects.toThrow('crash');
    for (const file of [path(name, 'model.safetensors'), path(name, 'state.safetensors')])
      writeFileSync(file, rewritten(readFileSync(file), keep));
    expect(Object.keys(readModel(path(name)).weights)).toHaveLength(2);
    await run(name, { existing: 'resume' });
    expect(contents(name)).toEqual(contents('whole'));
  },
);

test('restore says what it takes', () => {
  expect(() => restore(readModel(path('whole')))).toThrow(/^restore: .*Regression/);
  expect(() => restore(path('whole'), Regression)).toThrow(/^restore: .*readModel/);
});
