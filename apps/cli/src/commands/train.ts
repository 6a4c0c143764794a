import { type Training, type TrainOptions, train as trainRun } from '@gsub/runs';
import { figure, plural } from '@gsub/support/internal';
import { INTERRUPTED, interruptible } from '../interrupt.js';
import { lines, type Outcome } from '../outcome.js';
import { watching } from '../watch.js';

export const stopped = (run: string, { step, steps }: Training): Outcome => ({
  json: { run, step, steps, finished: false },
  text: lines(
    `Stopped at step ${step} of ${steps}, and saved in ${run}. To go on, run the same command with --resume.`,
  ),
  exitCode: INTERRUPTED,
});

function scoresText({ count, mse, accuracy, foregroundAri, f1 }: NonNullable<Training['heldOut']>): string {
  const scores = Object.entries({
    'mean squared error': mse,
    accuracy,
    'foreground ARI': foregroundAri,
    F1: f1,
  });
  const given = scores.flatMap(([name, value]) => (value === undefined ? [] : `${name} ${figure(value)}`));
  return `On ${plural(count, 'held-out image')}: ${given.join(', ')}.`;
}

export async function train(data: string, flags: TrainOptions & { out: string }): Promise<Outcome> {
  const training = await interruptible((signal) =>
    watching((watch) => trainRun(data, { ...flags, ...watch, signal })),
  );
  const { title, step, steps, finished, count, loss, seconds, heldOut, report } = training;
  if (!finished) return stopped(flags.out, training);
  return {
    json: { run: flags.out, model: title, step, steps, finished, count, loss, seconds, heldOut, report },
    text: lines(
      `Trained ${title} for ${plural(steps, 'step')} in ${seconds.toFixed(0)} s, to a loss of ${figure(loss)}.`,
      heldOut && scoresText(heldOut),
      `Report: ${report}`,
    ),
  };
}
