import { INTERRUPTED } from '../interrupt.js';
import { titleOf } from '../models.js';
import { figure, lines, type Outcome, plural } from '../outcome.js';
import { writeReport } from '../report/report.js';
import { lastLoss, type TrainFlags, type Training, trainRun } from '../training.js';

export const stopped = (run: string, { step, steps }: Training): Outcome => ({
  json: { run, step, steps, finished: false },
  text: lines(
    `Stopped at step ${step} of ${steps}, and saved in ${run}. To go on, run the same command with --resume.`,
  ),
  exitCode: INTERRUPTED,
});

export async function train(data: string, flags: TrainFlags): Promise<Outcome> {
  const training = await trainRun(data, flags);
  const { model, step, steps, seconds, learnt, heldOut } = training;
  if (step < steps) return stopped(flags.out, training);
  const { path, scores } = await writeReport(flags.out, training);
  const loss = lastLoss(flags.out);
  const score =
    scores.mse === undefined
      ? `accuracy ${figure(scores.accuracy as number)}`
      : `mean squared error ${figure(scores.mse)}`;
  return {
    json: {
      run: flags.out,
      model: titleOf(model),
      step,
      steps,
      finished: true,
      count: learnt.count,
      loss,
      seconds,
      heldOut: heldOut && { count: heldOut.count, ...scores },
      report: path,
    },
    text: lines(
      `Trained ${titleOf(model)} for ${plural(steps, 'step')} in ${seconds.toFixed(0)} s, to a loss of ${figure(loss)}.`,
      heldOut &&
        `On ${plural(heldOut.count, 'held-out image')}: ${score}${scores.foregroundAri === undefined ? '' : `, foreground ARI ${figure(scores.foregroundAri)}`}.`,
      `Report: ${path}`,
    ),
  };
}
