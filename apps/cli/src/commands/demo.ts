import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { TrainOptions } from '@gsub/runs';
import { trainBesideBaseline } from '@gsub/runs/node/internal';
import { figure } from '@gsub/support/internal';
import { interruptible } from '../interrupt.js';
import { lines, type Outcome } from '../outcome.js';
import { watching } from '../watch.js';
import { demoPlate } from './demo-plate.js';
import { explore } from './explore.js';
import { stopped } from './train.js';

const STEPS = 500;

/** The first of runs/demo, runs/demo-2, … that is free, or with `resume` the last that is taken. */
function defaultFolder(resume?: boolean): string {
  const nth = (n: number): string => join('runs', n === 1 ? 'demo' : `demo-${n}`);
  let n = 1;
  while (existsSync(nth(resume ? n + 1 : n))) n++;
  return nth(n);
}

export async function demo(flags: TrainOptions): Promise<Outcome> {
  const out = flags.out ?? defaultFolder(flags.resume);
  // A demo that is resumed keeps its own.
  const steps = flags.steps ?? (flags.resume && existsSync(join(out, 'config.json')) ? undefined : STEPS);
  const options = {
    steps,
    trainSize: 2000,
    holdOut: 500,
    channels: 16,
    group: 'p4m',
    ...flags,
    out,
  } as const;
  const { training, measured } = await interruptible((signal) =>
    watching((watch) => trainBesideBaseline('sprites', { ...options, ...watch, signal })),
  );
  if (!measured) return stopped(out, training);
  const { seed, threads, backend, kernels, resume, overwrite } = flags;
  const explored = await explore('cells', {
    seed,
    threads,
    backend,
    kernels,
    resume,
    overwrite,
    steps: training.steps,
    count: 800,
    out: join(out, 'cells'),
  });
  if (explored.exitCode) return explored;
  const compared = await demoPlate(join(out, 'plate'), {
    seed,
    threads,
    backend,
    kernels,
    resume,
    overwrite,
  });
  if (compared.exitCode) return compared;
  const [ours, convae] = measured.map(({ scores: { mse = 0 }, equivariance: { errors } }) => ({
    mse,
    errors,
  }));
  const row = (name: string, { mse, errors }: typeof ours): string =>
    `${name.padEnd(10)}${figure(mse).padEnd(22)}${figure(errors.reconstruction)}`;
  return {
    json: {
      run: out,
      steps: training.steps,
      ...ours,
      convae,
      report: training.report,
      atlas: join(out, 'cells', 'atlas.html'),
      comparison: join(out, 'plate', 'comparison', 'report.html'),
    },
    text: `${lines(
      `${''.padEnd(10)}mean squared error    equivariance error`,
      row('GAE-p4m', ours),
      row('ConvAE', convae),
      `The report on the sprites is ${resolve(training.report as string)}`,
    )}\n${explored.text}\nOn the generated plate:\n${compared.text}`,
  };
}
