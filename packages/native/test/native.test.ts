import { multiSprites, sprites } from '@gsub/datasets';
import { explore, train } from '@gsub/runs';
import { useWasm } from '@gsub/wasm';
import { describe, expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';
import { objects } from '../../../test/objects.js';
import { expectSameBytes } from '../../../test/tensors.js';
import { loadAddon } from '../dist/internal.js';
import { CHECKS } from './checks.js';

const path = temporaryPaths();
const { native } = await useWasm();

// `pnpm test:native` fails where they cannot be built.
describe.skipIf(!native)('the native kernels', () => {
  test.each(Object.entries(CHECKS))('%s', (_, check) => check());

  test.each([
    { preset: 'paper', group: 'p1', channels: 9 },
    { preset: 'paper', group: 'p4', channels: 5 },
    { preset: 'paper', group: 'p4m', channels: 3 },
    { group: 'e2' },
    { model: 'monet' },
    { model: 'unet' },
  ])('%j learns the same bits on either', async (options) => {
    const data = (options.model ? multiSprites : sprites)({ count: 8, size: 16 });
    const weightsOn = async (kernels) =>
      (await train(data, { ...options, steps: 2, batchSize: 3, threads: 1, kernels })).files.weights;
    expectSameBytes(await weightsOn('native'), await weightsOn('wasm'));
  });

  test('a run records its kernels, and resumes alike on the others', async () => {
    const set = objects({ count: 30, noise: 0.1 });
    const options = { steps: 21, threads: 2 };
    const stop = new AbortController();
    const recorded = async () => (await import('@gsub/train/node')).readConfig(path('run')).training.kernels;
    const onProgress = ({ stage, done }) => stage === 'training' && done === 2 && stop.abort();
    await expect(
      explore(set, { ...options, out: path('run'), kernels: 'wasm', signal: stop.signal, onProgress }),
    ).rejects.toThrow('aborted');
    expect(await recorded()).toBe('wasm');
    const resumed = await explore(set, { out: path('run'), resume: true, kernels: 'native' });
    expect(await recorded()).toBe('native');
    const whole = await explore(set, options);
    expect(resumed.files).toEqual(whole.files);
    expectSameBytes(resumed.embedding, whole.embedding);
  });
});

test('a missing addon says how to get it', () => {
  expect(() => loadAddon(path('none.node'))).toThrow(/not built.*install\.js/);
});
