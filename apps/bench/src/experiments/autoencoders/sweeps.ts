import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { openRun, type Run } from '@gsub/runs';
import { few, type Settings } from '../experiment.js';

/** A row of `gsub sweep --json`. */
export interface SweepRow {
  readonly labels: Readonly<Record<string, string | number>>;
  readonly runs: readonly string[];
  readonly scores: Readonly<Record<string, { mean: number; std?: number }>>;
}

/** Writes a sweep file into the experiment's folder, and runs it there. */
export async function sweep(
  { out, sweepFlags }: Settings,
  name: string,
  settings: object,
  grid: object,
): Promise<SweepRow[]> {
  const file = join(out, `${name}.json`);
  writeFileSync(file, `${JSON.stringify({ format: 1, settings, grid }, null, 2)}\n`);
  const gsub = createRequire(import.meta.url).resolve('@gsub/cli/bin/gsub.js');
  const child = spawn(process.execPath, [gsub, 'sweep', file, '--out', out, '--json', ...sweepFlags], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [output, [code]] = await Promise.all([text(child.stdout), once(child, 'close')]);
  if (code !== 0) throw new Error(`The sweep ${file} did not finish. Run the same command to go on.`);
  return JSON.parse(output).rows;
}

/** A data set's name, or a path that holds from any folder. */
export const located = (data: string): string => (existsSync(data) ? resolve(data) : data);

const [EPOCHS, BATCH] = [1000, 16];

/** The authors train for 1,000 epochs, however large the set. */
const stepsFor = ({ scale, steps }: Settings, images: number, small: number): number =>
  steps ?? (scale === 'paper' ? Math.ceil((EPOCHS * images) / BATCH) : small);

/** The paper's optimiser, or this project's schedule. */
export const optimiserOf = ({ scale }: Settings): object =>
  scale === 'paper' ? { 'learning-rate': 1e-4, schedule: 'constant', 'checkpoint-every': 1000 } : {};

export const autoencoderTraining = (settings: Settings, images: number, small = 1000): object => ({
  ...optimiserOf(settings),
  steps: stepsFor(settings, images, small),
});

/** A sweep's axis of training-set sizes, each with its steps. */
export const sizesFor = (settings: Settings, sizes: readonly number[]): object =>
  Object.fromEntries(
    sizes
      .slice(0, few(settings, Infinity, 1))
      .map((size) => [size, { 'train-size': few(settings, size), steps: stepsFor(settings, size, 1000) }]),
  );

export const AUTOENCODERS = {
  ConvAE: { model: 'convae' },
  'GConvAE-p4': { model: 'gconvae', group: 'p4' },
  'GConvAE-p4m': { model: 'gconvae', group: 'p4m' },
  'GAE-p1': { preset: 'paper', group: 'p1' },
  'GAE-p4': { preset: 'paper', group: 'p4' },
  'GAE-p4m': { preset: 'paper', group: 'p4m' },
  'ConvAE, colour head': { model: 'convae', head: 'colour' },
  default: {},
  e2: { group: 'e2' },
} as const;

export type AutoencoderName = keyof typeof AUTOENCODERS;

export const autoencoders = (...names: AutoencoderName[]): object =>
  Object.fromEntries(names.map((name) => [name, AUTOENCODERS[name]]));

export const openRow = ({ out }: Settings, { runs }: SweepRow): Promise<Run> => openRun(join(out, runs[0]));
