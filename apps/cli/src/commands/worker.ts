import { availableParallelism } from 'node:os';
import { plural } from '@gsub/support/internal';
import { interruptible } from '../interrupt.js';
import { type Outcome, tell } from '../outcome.js';
import { serve } from '../sweep/queue.js';

export async function worker({
  queue,
  out,
  jobs = availableParallelism(),
}: {
  queue: string;
  out: string;
  jobs?: number;
}): Promise<Outcome> {
  const finished: string[] = [];
  await interruptible((signal) =>
    serve(queue, out, jobs, signal, ({ run }, ending) => {
      if (ending.finished) finished.push(run);
      tell(
        ending.finished
          ? `Finished ${run}`
          : ending.failure
            ? `${run} failed: ${ending.failure}`
            : `Gave back ${run}`,
      );
    }),
  );
  return { json: { finished }, text: `Finished ${plural(finished.length, 'run')}.` };
}
