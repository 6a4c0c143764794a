import { existsSync, readFileSync } from 'node:fs';
import { multiSprites, sprites } from '@gsub/datasets';
import { EquivariantUNet } from '@gsub/gconv';
import { MetaFun } from '@gsub/metafun';
import { openRun, train } from '@gsub/runs';
import { saveModel } from '@gsub/train/node';
import * as tf from '@tensorflow/tfjs-core';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { json, readNpz } from '../../../apps/cli/test/gsub.js';
import { temporaryPaths } from '../../../test/folders.js';
import { expectNoLeak, use } from '../../../test/tensors.js';
import { array, npz, put } from '../../datasets/test/files.js';

const path = temporaryPaths();
const tiny = { steps: 3, channels: 2, threads: 1 };
const set = sprites({ count: 12, size: 16 });
const scenes = multiSprites({ count: 12, size: 16 });
const bytes = { shape: [6, 16, 16], values: Uint8Array.from({ length: 1536 }, (_, i) => (i * i) % 251) };

beforeEach(() => use('wasm'));
beforeAll(async () => {
  put(path('bytes.npz'), await npz({ images: array(bytes.shape, (i) => bytes.values[i], 'uint8') }));
  await train(path('bytes.npz'), { ...tiny, out: path('run') });
});

test("the library gives the command line's weights and codes, from a path or from memory", async () => {
  await json('train', path('bytes.npz'), '--out', path('cli'), '--steps', 3, '--channels', 2, '--threads', 1);
  await json('encode', path('cli'), path('bytes.npz'), '--out', path('codes.npz'));
  const { invariant, pose } = readNpz(path('codes.npz'));
  const inMemory = await train(bytes, tiny);
  for (const source of [path('run'), inMemory.files]) {
    const run = await openRun(source);
    for (const data of [path('bytes.npz'), bytes])
      expect(await run.encode(data)).toMatchObject({
        count: 6,
        invariant: invariant.values,
        pose: pose.values,
      });
    run.dispose();
  }
});

test.each([
  ['gae', 'encode neighbours duplicates reconstruct align'],
  ['vae', 'encode neighbours duplicates reconstruct'],
  ['monet-gae', 'reconstruct segment'],
  ['classifier', 'predict'],
  ['unet', 'segment maps'],
])('a %s has %s, refuses the other jobs, and leaks nothing', (model, jobs) =>
  expectNoLeak(async () => {
    const data = model === 'classifier' ? set : scenes;
    const run = await openRun((await train(data, { ...tiny, model, holdOut: 2 })).files);
    expect(run.jobs).toEqual([...jobs.split(' '), 'evaluate', 'check', 'report']);
    for (const job of run.jobs)
      expect((await run[job](data, { count: 3, ...(job === 'neighbours' && { to: 1 }) })).count).toBe(3);
    await expect(run[model === 'classifier' ? 'encode' : 'predict'](data)).rejects.toThrow(/does not apply/);
    run.dispose();
    await expect(run.check(data)).rejects.toThrow(/disposed of/);
  }),
);

test('a job reports its progress, and stops at the signal without a file or a leak', async () => {
  const run = await openRun(path('run'));
  const [stop, seen] = [new AbortController(), []];
  const onProgress = ({ stage, done, total }) => {
    seen.push([stage, done, total]);
    stop.abort(new Error('enough'));
  };
  const options = { out: path('stopped.npy'), signal: stop.signal, onProgress };
  await expectNoLeak(() =>
    expect(run.reconstruct(sprites({ count: 200 }), options)).rejects.toThrow('enough'),
  );
  expect([seen, existsSync(options.out)]).toEqual([[['reconstructing', 64, 200]], false]);
});

test('training that is stopped saves, and resumes with its own settings to the same weights', async () => {
  const stop = new AbortController();
  const [data, out] = [path('bytes.npz'), path('halted')];
  const stopped = await train(data, { ...tiny, out, signal: stop.signal, onStep: () => stop.abort() });
  expect(stopped).toMatchObject({ finished: false, step: 1, report: undefined });
  expect(await train(data, { out, resume: true })).toMatchObject({ finished: true, resumedFrom: 1 });
  const weights = (folder) => readFileSync(path(folder, 'model.safetensors'), 'hex');
  expect(weights('halted')).toBe(weights('run'));
});

test('a U-Net that a program saved opens in the command line, and a MetaFun says what opens it', async () => {
  await saveModel(path('unet'), new EquivariantUNet({ shape: [16, 16, 1], outputs: 2, channels: 2 }));
  await json('predict', path('unet'), path('bytes.npz'), '--out', path('maps.npz'));
  expect(readNpz(path('maps.npz')).images.shape).toEqual([6, 16, 16, 2]);
  await saveModel(path('metafun'), new MetaFun({ inputs: 1, outputs: 1 }));
  await expect(openRun(path('metafun'))).rejects.toThrow('restore(saved, MetaFun)');
});

test.each(['gae', 'classifier', 'unet', 'monet-gae'])(
  'a %s stores its named finder, and stays exact',
  async (model) => {
    const { files } = await train(model === 'classifier' ? set : scenes, {
      ...tiny,
      model,
      pose: 'strongest',
      ...(model === 'monet-gae' && { equivariant: true }),
    });
    expect(JSON.parse(files.config).model.config.pose).toBe('strongest');
    expect(await (await openRun(files)).check(set, { count: 2 })).toMatchObject({
      exact: true,
      promised: true,
    });
  },
);

test("the caller's backend stays", async () => {
  await use('cpu');
  await (await openRun(path('run'))).encode(bytes);
  expect(tf.getBackend()).toBe('cpu');
});

test.each([
  [{ lr: 1 }, /unknown option "lr"/],
  [{ size: [12, 16] }, /quarter turn does not keep 12×16.*`size`/],
  [{ slots: 3 }, /`slots` does not apply to `model: 'gae'`/],
  [{ resume: true }, /`out`, which is missing/],
  [{ key: 'x' }, /`key` is for files/],
])('%j is refused in the words of options', (options, message) =>
  expectNoLeak(() => expect(train(set, { ...tiny, ...options })).rejects.toThrow(message)),
);
