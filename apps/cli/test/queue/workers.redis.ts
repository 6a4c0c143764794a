import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { Queue } from 'bullmq';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { put } from '../../../../packages/datasets/test/files.js';
import { temporaryPaths } from '../../../../test/folders.js';
import { writeTinyModel } from '../../../../test/transformer.js';
import { freePort, gsub, json, start } from '../gsub.js';

const path = temporaryPaths();
const children = [];
const until = (check) => vi.waitUntil(check, { timeout: 90_000, interval: 20 });

async function startRedis(settings = [], known = undefined) {
  const port = known ?? (await freePort());
  const server = spawn('redis-server', [
    '--bind',
    '127.0.0.1',
    '--port',
    port,
    '--save',
    '',
    '--dir',
    path(),
    ...settings,
  ]);
  children.push(server);
  let log = '';
  server.stdout.on('data', (text) => {
    log += text;
  });
  await Promise.race([
    until(() => log.includes('Ready to accept')),
    once(server, 'error').then(([error]) => Promise.reject(error)),
  ]);
  return { server, port, url: `redis://127.0.0.1:${port}` };
}

let redis = null;
beforeAll(async () => {
  redis = await startRedis();
});
afterAll(() => children.map((child) => child.kill('SIGKILL')));

function startWorker(out) {
  const worker = start('worker', '--queue', redis.url, '--out', out, '--jobs', 1, '--json');
  children.push(worker.child);
  return worker;
}

const settings = {
  data: 'sprites',
  size: 16,
  channels: 4,
  'train-size': 32,
  'hold-out': 8,
  'checkpoint-every': 10,
};
const sweepFile = (name, more, grid) =>
  put(path(name), JSON.stringify({ settings: { ...settings, ...more }, grid }));

/** The run that a worker has begun, once it has a checkpoint. */
async function checkpointed(worker, out) {
  const [, run] = await until(() => /Training (\S+)/.exec(worker.output.stderr));
  await until(() => existsSync(`${out}/${run}/model.safetensors`));
  return run;
}

test('with two workers, one killed mid-run, every run finishes once, from its checkpoint, as it does locally', async () => {
  const file = sweepFile('grid.json', { steps: 300 }, { group: ['p1', 'p4m'], seed: [0, 1] });
  const [victim, survivor] = [startWorker(path('shared')), startWorker(path('shared'))];
  const queued = json('sweep', file, '--queue', redis.url, '--out', path('shared'));
  const cut = await checkpointed(victim, path('shared'));
  victim.child.kill('SIGKILL');
  const [remote, local] = await Promise.all([
    queued,
    json('sweep', file, '--out', path('local'), '--jobs', 1),
  ]);

  expect(remote).toMatchObject({ runs: 4, finished: 4, failed: [], rows: local.rows });
  const runs = local.rows.flatMap((row) => row.runs);
  const read = (...parts) => readFileSync(path(...parts));
  for (const file of [
    'grid.csv',
    ...runs.flatMap((run) => [`${run}/model.safetensors`, `${run}/metrics.jsonl`]),
  ])
    expect(read('shared', file).equals(read('local', file)), file).toBe(true);
  const { resumedFrom } = JSON.parse(read('shared', cut, 'result.json'));
  expect(resumedFrom).toBeGreaterThanOrEqual(10);
  expect(resumedFrom).toBeLessThan(300);

  await until(() => survivor.output.stderr.match(/Finished/g).length === 4);
  survivor.child.kill('SIGTERM');
  const { code, stdout } = await survivor.done;
  expect([code, JSON.parse(stdout).finished.sort()]).toEqual([0, runs.sort()]);
});

test('a worker that is told to stop gives its run back, and a failure reaches the sweep', async () => {
  const out = path('polite');
  const file = sweepFile('polite.json', { steps: 300 }, { count: [40, 8] });
  const first = startWorker(out);
  const queued = gsub('sweep', file, '--queue', redis.url, '--out', out);
  const run = await checkpointed(first, out);
  first.child.kill('SIGTERM');
  expect(await first.done).toMatchObject({ code: 0, stderr: expect.stringContaining(`Gave back ${run}`) });
  startWorker(out);
  expect(await queued).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/count 8: failed: The data has 8 images/),
    stdout: expect.stringContaining('1 of 2 runs finished, and 1 failed'),
  });
});

test('a worker refuses a job that is not valid settings, and writes nothing for it', async () => {
  const out = path('guarded', 'runs');
  const worker = startWorker(out);
  await until(() => worker.output.stderr.includes('Waiting'));
  const queue = new Queue(readdirSync(`${out}/.queue`)[0], {
    connection: { host: '127.0.0.1', port: redis.port },
  });
  const jobs = [
    { ...settings, out: '../escaped' },
    { ...settings, steps: '1 --out ../escaped' },
    { data: ['sprites'] },
    'code',
  ];
  for (const job of jobs) await queue.add('train', job);
  await until(async () => (await queue.getFailedCount()) === jobs.length);
  await queue.close();
  expect([readdirSync(path('guarded')), readdirSync(out)]).toEqual([['runs'], ['.queue']]);
});

test('a sweep whose Redis dies says so', async () => {
  const { server, url } = await startRedis();
  const sweep = start(
    'sweep',
    sweepFile('lost.json', {}, {}),
    '--queue',
    url,
    '--out',
    path('lost'),
    '--patience',
    2,
  );
  await until(() => sweep.output.stderr.includes('No worker has taken a run yet'));
  server.kill('SIGKILL');
  expect(await sweep.done).toMatchObject({ code: 1, stderr: expect.stringContaining('Cannot reach Redis') });
});

test.each([
  [
    'an ACL without scripts',
    ['--user', 'default', 'on', 'nopass', '~*', '&*', '+@all', '-@scripting'],
    /NOPERM/,
  ],
  ['an ACL for other keys', ['--user', 'default', 'on', 'nopass', '~other:*', '&*', '+@all'], /NOPERM/],
  ['cluster mode', ['--cluster-enabled', 'yes', '--cluster-port', await freePort()], /not a cluster/],
])("under %s, a worker and a sweep end with the server's words", async (_, more, message) => {
  const { url } = await startRedis(more);
  for (const command of [['worker'], ['sweep', sweepFile('refused.json', {}, {})]])
    expect(await gsub(...command, '--queue', url, '--out', path('refused'))).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(message),
    });
});

test('a sweep and a worker outlast a Redis that is away for six seconds and comes back empty', async () => {
  const { server, port, url } = await startRedis();
  const out = path('outage');
  const sweep = start('sweep', sweepFile('outage.json', { steps: 3 }, {}), '--queue', url, '--out', out);
  await until(() => sweep.output.stderr.includes('No worker has taken a run yet'));
  const worker = start('worker', '--queue', url, '--out', out);
  children.push(worker.child);
  await until(() => worker.output.stderr.includes('Waiting'));
  server.kill('SIGKILL');
  await new Promise((resolve) => setTimeout(resolve, 6000));
  await startRedis([], port);
  expect(await sweep.done).toMatchObject({ code: 0, stderr: expect.stringContaining('Lost Redis') });
});

test("workers encode a set in parts, and the merged file is one process's", async () => {
  await json('explore', 'sprites', '--count', 30, '--size', 16, '--steps', 2, '--out', path('explored'));
  await json('data', 'sprites', '--count', 21, '--size', 16, '--seed', 1, '--out', path('new.npz'));
  const encode = (out, ...flags) =>
    json('encode', path('explored'), path('new.npz'), '--out', path(out), ...flags);
  startWorker(path('encoded'));
  await Promise.all([encode('alone.npz'), encode('encoded/codes.npz', '--queue', redis.url, '--parts', 2)]);
  expect(readFileSync(path('encoded/codes.npz')).equals(readFileSync(path('alone.npz')))).toBe(true);
});

test("workers embed for explore, with pretrained features, and the run is one process's", async () => {
  await json('data', 'sprites', '--count', 21, '--size', 16, '--out', path('objects.npz'));
  const options = ['--steps', 0, '--features', 'dinov2', '--weights', writeTinyModel(path('tiny'))];
  const explore = (out, ...flags) =>
    json('explore', path('objects.npz'), '--out', path(out), ...options, ...flags);
  const worker = startWorker(path('embedded'));
  await Promise.all([explore('one'), explore('embedded/many', '--queue', redis.url, '--parts', 2)]);
  for (const file of ['objects.npz', 'objects.csv'])
    expect(readFileSync(path('embedded/many', file)).equals(readFileSync(path('one', file)))).toBe(true);
  expect(worker.output.stderr).toMatch(/many\.npz\.shards-\w+-2/);
  expect(readdirSync(path('embedded'))).toEqual(['.queue', 'many']);
});
