import { viewRun } from '@gsub/runs/node/results/internal';
import { plural } from '@gsub/support/internal';
import { lines, type Outcome, tell } from '../outcome.js';

/** It answers at once. The server then keeps the process alive, until a signal closes it. */
export async function view(run: string, { port }: { port?: number }): Promise<Outcome> {
  const { url, count, labels, close } = await viewRun(run, { port, onNote: tell });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, close);
  return {
    json: { url, count, labels },
    text: lines(
      `Serving ${plural(count, 'object')}. Open ${url}`,
      `Labels go to ${labels}. Stop with Ctrl-C.`,
    ),
  };
}
