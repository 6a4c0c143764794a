import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { asAutoencoder } from '../models.js';
import { figure, lines, type Outcome } from '../outcome.js';
import { writeReport } from '../report/report.js';
import { type TrainFlags, trainRun } from '../training.js';
import { stopped } from './train.js';

/** The first of runs/demo, runs/demo-2, … that is free, or with `resume` the last that is taken. */
function defaultFolder(resume?: boolean): string {
  const nth = (n: number): string => join('runs', n === 1 ? 'demo' : `demo-${n}`);
  let n = 1;
  while (existsSync(nth(resume ? n + 1 : n))) n++;
  return nth(n);
}

export async function demo(flags: Partial<TrainFlags>): Promise<Outcome> {
  const out = flags.out ?? defaultFolder(flags.resume);
  const shared = {
    trainSize: 2000,
    holdOut: 500,
    channels: 16,
    ...flags,
  };
  const ours = await trainRun('sprites', { ...shared, out, group: 'p4m' });
  if (ours.step < ours.steps) return stopped(out, ours);
  const folder = join(out, 'convae');
  const theirs = await trainRun('sprites', { ...shared, steps: ours.steps, out: folder, model: 'convae' });
  if (theirs.step < theirs.steps) return stopped(out, theirs);
  const { path, scores, errors, baseline } = await writeReport(out, ours, {
    model: asAutoencoder('demo', theirs.model),
    folder,
  });
  const row = (name: string, mse = 0, error = 0): string =>
    `${name.padEnd(10)}${figure(mse).padEnd(22)}${figure(error)}`;
  return {
    json: { run: out, steps: ours.steps, mse: scores.mse, errors, convae: baseline, report: path },
    text: lines(
      `${''.padEnd(10)}mean squared error    equivariance error`,
      row('GAE-p4m', scores.mse, errors.reconstruction),
      row('ConvAE', baseline?.mse, baseline?.errors.reconstruction),
      `Open ${resolve(path)}`,
    ),
  };
}
