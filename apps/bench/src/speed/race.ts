import { execFileSync, spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { earlierRelease, RELEASES_FOLDER } from '../experiments/real/earlier-release.js';
import { neededFile } from '../experiments/shared-file.js';
import { peer, scratch } from '../peers.js';
import { weightsFolder } from '../weights.js';
import { pythonContestant } from './python-race.js';
import { screenFolder } from './screens.js';
import type { Sample, Task } from './tasks.js';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

interface Runner {
  next(): Promise<string>;
  ask(): void;
  stop(): void;
}

function pairOf(task: Task): Runner {
  const both = [launch(task), launch(task)];
  const slower = (a: string, b: string): string =>
    a === 'ready' || JSON.parse(a).ms > JSON.parse(b).ms ? a : b;
  return {
    ask: () => both.map((runner) => runner.ask()),
    stop: () => both.map((runner) => runner.stop()),
    next: async () => (await Promise.all(both.map((runner) => runner.next()))).reduce(slower),
  };
}

/** The folders of the tasks' screens, which are written before the race. */
const screens = new Map<Task, string>();

function commandOf(task: Task): string[] {
  if (task.kind === 'screen')
    return [process.execPath, here('plate-contestant.js'), task.job, screens.get(task) as string];
  if (task.kind === 'measures') return peer('measures', 'measures', screens.get(task) as string);
  if (task.kind === 'pytorch') return peer('pytorch', task.script, ...task.args);
  if (task.kind === 'escnn') return peer('escnn', 'steerable_step', task.network, task.group, '2');
  if (task.kind === 'native limit') {
    const program = join(scratch(), 'limit');
    const tuning = process.arch === 'x64' ? '-march=native' : '-mcpu=native';
    execFileSync(process.env.CXX || 'c++', [
      '-std=c++17',
      '-O2',
      tuning,
      '-ffp-contract=fast',
      here('../../peers/limit.cpp'),
      '-o',
      program,
    ]);
    return [program];
  }
  if (task.kind === 'classic') {
    const path = neededFile('objects/mpeg7.npz');
    return task.by === 'python'
      ? peer('classic', 'classic', 'time', path)
      : [process.execPath, here('embedding-contestant.js'), path];
  }
  if (task.kind === 'dinov2') {
    const args =
      'threads' in task
        ? ['time', scratch(), neededFile('objects/plankton.zip'), String(task.threads)]
        : ['onnx', scratch(), String(task.side), task.precision, scratch()];
    return task.by === 'python'
      ? peer('dinov2', 'dinov2', ...args)
      : [process.execPath, here('pretrained-contestant.js'), ...args];
  }
  if (task.kind === 'cold') return [process.execPath, here('cold-contestant.js'), JSON.stringify(task)];
  if (task.kind === 'release') {
    const script = new URL(
      '../../../apps/bench/dist/speed/contestant.js',
      earlierRelease(task.commit, RELEASES_FOLDER),
    );
    return [process.execPath, fileURLToPath(script), JSON.stringify(task.task)];
  }
  if (task.kind === 'python') return pythonContestant(task);
  if (task.kind === 'pairing') return [process.execPath, here('pairing-contestant.js'), String(task.count)];
  if (task.kind !== 'files') return [process.execPath, here('contestant.js'), JSON.stringify(task)];
  const script = (job: string): string[] =>
    peer('files', 'files', job, task.format, String(task.count), scratch());
  const [python, ...writing] = script('write');
  const path = execFileSync(python, writing, { encoding: 'utf8' }).trim();
  return task.by === 'python'
    ? script(task.job)
    : [process.execPath, here('file-contestant.js'), task.job, path];
}

function launch(task: Task): Runner {
  if (task.kind === 'pair') return pairOf(task.task);
  const [command, ...args] = commandOf(task);
  const child = spawn(command, args, { stdio: ['pipe', 'pipe', 'inherit'] });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    ask: () => child.stdin.write('\n'),
    stop: () => child.kill(),
    async next() {
      const { done, value } = await lines.next();
      if (done) throw new Error(`The contestant ${JSON.stringify(task)} stopped.`);
      return value;
    },
  };
}

/** The first rounds are not counted: they are when wasm and JavaScript get optimised. Long jobs need none. */
const WARM_UP = 2;

/** Times the tasks in turn, round after round, so that the machine's changing load falls on all alike. */
export async function race(tasks: Record<string, Task>, rounds: number): Promise<Record<string, Sample[]>> {
  const all = Object.values(tasks);
  for (const task of all) if ('wells' in task) screens.set(task, await screenFolder(task.wells, task.sites));
  if (all.some(({ kind }) => kind === 'dinov2')) await weightsFolder();
  const isLong = all.some(
    (task) =>
      task.kind === 'python' ||
      task.kind === 'cold' ||
      (task.kind === 'screen' && task.job === 'explore') ||
      (task.kind === 'dinov2' && 'threads' in task),
  );
  const runners: (Runner & { name: string; samples: Sample[] })[] = [];
  try {
    // One at a time, since a peer times its variants while it gets ready.
    for (const [name, task] of Object.entries(tasks)) {
      runners.push({ name, samples: [], ...launch(task) });
      await runners[runners.length - 1].next();
    }
    for (let round = isLong ? 0 : -WARM_UP; round < rounds; round++) {
      for (const runner of runners) {
        runner.ask();
        const sample = JSON.parse(await runner.next());
        if (round >= 0) runner.samples.push(sample);
        // PyTorch's threads spin for a moment after their work.
        await sleep(30);
      }
    }
    return Object.fromEntries(runners.map(({ name, samples }) => [name, samples]));
  } finally {
    for (const runner of runners) runner.stop();
  }
}
