import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { peer, scratch } from '../peers.js';
import type { Task } from './tasks.js';

const MOST_CELLS = 10_000;

/** What the command writes, made once. */
function written(name: string, ...args: string[]): string {
  const out = join(scratch(), name);
  const command = fileURLToPath(import.meta.resolve('@gsub/cli/bin/gsub.js'));
  if (!existsSync(out)) execFileSync(process.execPath, [command, ...args, '--out', out], { stdio: 'ignore' });
  return out;
}

const cells = (count: number): string =>
  written(`${count}-cells.npy`, 'data', 'cells', '--count', String(count), '--size', '64');

export function pythonContestant({ by, count }: Extract<Task, { kind: 'python' }>): string[] {
  const run = written('run', 'explore', cells(MOST_CELLS), '--count', '1000', '--steps', '0');
  if (by === 'python') return peer('python', 'embedding', run, cells(MOST_CELLS), String(count));
  const [python, ...script] = peer('python', 'embedding');
  const node = execFileSync(python, script, { encoding: 'utf8' }).trim();
  return [node, fileURLToPath(new URL('python-rivals.js', import.meta.url)), by, run, cells(count)];
}
