import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';
import { gsub, json, start } from './gsub.js';

const path = temporaryPaths();
const STEPS = 300;
const command = (name) => [
  'train',
  'sprites',
  '--out',
  path(name),
  '--size',
  16,
  '--count',
  50,
  '--channels',
  4,
  '--steps',
  STEPS,
  '--checkpoint-every',
  3,
  '--threads',
  2,
];
const contents = (name) =>
  Object.fromEntries(readdirSync(path(name)).map((file) => [file, readFileSync(path(name, file), 'base64')]));

async function untilStep(name, step) {
  const log = path(name, 'metrics.jsonl');
  while (!existsSync(log) || readFileSync(log, 'utf8').split('\n').length <= step) await sleep(2);
}

beforeAll(() => json(...command('alone')));

test('after kills at any moment, --resume ends with the same bytes', async () => {
  for (const step of [0, 3, 40, 90]) {
    const { child, done } = start(...command('killed'), '--resume');
    await untilStep('killed', step);
    child.kill('SIGKILL');
    expect((await done).code).toBeNull();
  }
  // The flags are in the run folder.
  await json('train', 'sprites', '--out', path('killed'), '--resume');
  expect(contents('killed')).toEqual(contents('alone'));
});

test('Ctrl-C saves, and a second process is refused while the first lives', async () => {
  const { child, done } = start(...command('stopped'), '--json');
  await untilStep('stopped', 6);
  child.kill('SIGSTOP');
  const intruder = await gsub(...command('stopped'), '--resume');
  child.kill('SIGINT');
  child.kill('SIGCONT');
  expect([intruder.code, intruder.stderr]).toEqual([
    1,
    expect.stringContaining(`in use by process ${child.pid}`),
  ]);
  const { code, stdout } = await done;
  expect([code, JSON.parse(stdout).step]).toEqual([
    130,
    readFileSync(path('stopped', 'metrics.jsonl'), 'utf8').split('\n').length - 1,
  ]);
  await json(...command('stopped'), '--resume');
  expect(contents('stopped')).toEqual(contents('alone'));
});

test('other data or other settings cannot be resumed into a run', async () => {
  expect((await gsub(...command('alone'), '--resume', '--channels', 5)).stderr).toMatch(
    /channels was 4 and is now 5/,
  );
  expect((await gsub(...command('alone').with(1, 'multi-sprites'), '--resume')).stderr).toMatch(
    /fingerprint was/,
  );
});

test('the run folder of format 1 still resumes', async () => {
  const fixture = (name) => fileURLToPath(new URL(`fixtures/format-1/${name}`, import.meta.url));
  cpSync(fixture('run'), path('old'), { recursive: true });
  expect(
    await json('train', fixture('images.npz'), '--out', path('old'), '--resume', '--steps', 25),
  ).toMatchObject({ step: 25 });
  expect(
    readFileSync(path('old', 'metrics.jsonl'), 'utf8').startsWith(
      readFileSync(fixture('run/metrics.jsonl'), 'utf8'),
    ),
  ).toBe(true);
});
