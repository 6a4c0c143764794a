import { cpSync, existsSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { createServer } from 'node:net';
import { describe, expect, test, vi } from 'vitest';
import { put } from '../../../packages/datasets/test/files.js';
import { temporaryPaths } from '../../../test/folders.js';
import { readPlan } from '../dist/sweep/plan.js';
import { freePort, gsub, json, start } from './gsub.js';

const path = temporaryPaths();
const tiny = { data: 'sprites', count: 20, size: 12, channels: 2, steps: 3 };
const sweepFile = (name, settings, grid) =>
  put(path(name), JSON.stringify({ settings: { ...tiny, ...settings }, grid }));

describe.concurrent('sweeps', () => {
  test('the file of format 1 runs in shards, gives means and spreads, and is not run again after a move', async () => {
    cpSync(new URL('fixtures/format-1', import.meta.url), path('home'), { recursive: true });
    const run = (home, ...flags) =>
      json('sweep', path(home, 'sweep.yaml'), '--out', path(home, 'runs'), ...flags);
    const first = await run('home', '--shard', '0/2');
    expect([first.trained, first.csv]).toEqual([2, undefined]);
    expect(await run('home', '--shard', '1/2')).toMatchObject({
      trained: 2,
      finished: 4,
      csv: path('home', 'runs', 'sweep.csv'),
    });
    renameSync(path('home'), path('moved'));
    const { trained, rows, csv } = await run('moved');
    expect(trained).toBe(0);
    // Finished runs are found by these names, so a later version must give the same.
    expect(rows[0].runs).toEqual(['images-gae-3438a603693a', 'images-gae-0624bf6573e9']);

    const [a, b] = rows[1].runs.map(
      (name) => JSON.parse(readFileSync(path('moved', 'runs', name, 'result.json'))).scores.mse,
    );
    const direct = await json(
      'train',
      path('moved', 'images.npz'),
      '--out',
      path('direct'),
      ...'--steps 5 --channels 2 --hold-out 2 --model convae --seed 1 --threads 1'.split(' '),
    );
    expect(b).toBe(direct.heldOut.mse);
    const [heading, , baseline] = readFileSync(csv, 'utf8')
      .trim()
      .split('\n')
      .map((line) => line.split(','));
    expect(heading).toEqual(['variant', 'runs', 'loss_mean', 'loss_std', 'mse_mean', 'mse_std', 'folders']);
    expect(baseline.slice(0, 2)).toEqual(['baseline', '2']);
    expect(baseline.slice(4, 6).map(Number)).toEqual(
      [(a + b) / 2, Math.abs(a - b) / Math.SQRT2].map((value) => expect.closeTo(value, 6)),
    );
  });

  test('a failed run spares the others, a tenth is held out, and a label stays text', async () => {
    const file = sweepFile('mixed.json', {}, { kind: { '=1+1': {}, greedy: { 'train-size': 99 } } });
    const { code, stderr } = await gsub('sweep', file, '--out', path('mixed'));
    expect([code, stderr]).toEqual([1, expect.stringMatching(/kind greedy: failed: .*too few/)]);
    expect(readFileSync(path('mixed', 'mixed.csv'), 'utf8')).toMatch(
      /mse_mean.*\n'=1\+1,1,.*\ngreedy,0,,,,,\n$/,
    );
  });

  test('a sweep that is stopped goes on from its checkpoint', async () => {
    const args = [
      'sweep',
      sweepFile('long.json', { steps: 400, 'checkpoint-every': 5 }),
      '--out',
      path('long'),
    ];
    const { child, done } = start(...args);
    const [{ job }] = readPlan(args[1], path('long'));
    await vi.waitUntil(() => existsSync(path('long', job.run, 'model.safetensors')), {
      timeout: 60_000,
      interval: 10,
    });
    child.kill('SIGINT');
    expect((await done).code).toBe(130);
    await json(...args);
    expect(JSON.parse(readFileSync(path('long', job.run, 'result.json'))).resumedFrom).toBeGreaterThanOrEqual(
      5,
    );
  });

  test('a Redis that refuses or is silent gives one clear error, without the password', async () => {
    const silent = createServer().listen(await freePort(), '127.0.0.1');
    const [closed, file] = [await freePort(), sweepFile('queued.json')];
    for (const [port, ...command] of [
      [closed, 'worker'],
      [closed, 'sweep', file],
      [silent.address().port, 'sweep', file],
    ]) {
      const { code, stderr } = await gsub(
        ...command,
        '--queue',
        `redis://:secret@127.0.0.1:${port}`,
        '--out',
        path('never'),
      );
      expect([code, stderr]).toEqual([
        1,
        expect.stringMatching(/gsub: Cannot reach Redis at 127.0.0.1:\d+: [^\n]*\n$/),
      ]);
      expect(stderr).not.toContain('secret');
    }
    silent.close();
    expect(readdirSync(path())).not.toContain('never');
  });
});

test.each([
  ['', /must be a mapping/],
  ['settings: [', /line 1/],
  ['format: 2', /format 2.*Upgrade/],
  ['format: one', /format must be 1/],
  ['steps: 3', /Flags go under settings/],
  ['settings: { steps: 3 }', /data must name/],
  ['settings: { data: nothing.npy }', /there is no .*nothing.npy/],
  ['settings: { data: sprites, out: x }', /"out" is not a setting/],
  ['settings: { data: sprites, train_size: 3 }', /Write train-size/],
  ['settings: { data: sprites, steps: [1, 2] }', /goes under grid/],
  ['settings: { data: sprites, steps: }', /must be text or a number/],
  ['settings: { data: sprites }\ngrid: { steps: [3, 0] }', /at steps 0: steps: '0' is invalid/],
  ['settings: { data: sprites }\ngrid: { steps: [] }', /no values/],
  ['settings: { data: sprites }\ngrid: { seed: [1, 1] }', /value twice/],
  ['settings: { data: sprites }\ngrid: { seed: [1], kind: { a: { seed: 2 } } }', /two axes set seed/],
  ['settings: { data: sprites, slots: 3 }', /does not apply/],
  ['settings: { data: sprites, data: mnist }', /unique/],
])('the file %j is refused in one line', (text, message) => {
  const read = () => readPlan(put(path('bad.yaml'), text), path('bad'));
  expect(read).toThrow(message);
  expect(read).toThrow(/^Cannot use [^\n]*$/);
});

test('spelling and encoding do not change a run', () => {
  const runOf = (contents) => readPlan(put(path('same.yaml'), contents), path('same'))[0].job.run;
  const text = 'settings:\r\n  data: sprites\r\n  learning-rate: 1e-3\r\n  steps: 5\r\n';
  const spellings = [
    `\ufeff${text}`,
    `format: "1"\n${text}`,
    Buffer.from(`\ufeff${text}`, 'utf16le'),
    '{\n\t"settings": {"steps": "5", "learning-rate": 0.001, "data": "sprites", "seed": 0}}',
  ];
  for (const contents of spellings) expect(runOf(contents)).toBe(runOf(text));
  expect(runOf(text.replace('5', '6'))).not.toBe(runOf(text));
});

test('a file that is nested 20,000 deep is refused in words', () => {
  const deep = put(path('deep.json'), `{"grid": ${'['.repeat(20_000)}${']'.repeat(20_000)}}`);
  expect(() => readPlan(deep, path('deep'))).toThrow(/nested too deeply/);
});
