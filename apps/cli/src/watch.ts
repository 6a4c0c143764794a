import type { Watch } from '@gsub/runs';
import { inFlags } from './flag-words.js';
import { tell } from './outcome.js';
import { ProgressBar } from './progress.js';

/** Runs a library call with its progress and notes on standard error: a bar for each stage, and a line for each note. */
export async function watching<T>(work: (watch: Watch) => Promise<T>): Promise<T> {
  let bar: ProgressBar | undefined;
  const endBar = (): void => {
    bar?.end();
    bar = undefined;
  };
  try {
    return await work({
      onNote(note) {
        endBar();
        tell(inFlags(note));
      },
      onProgress({ stage, done, total, detail }) {
        if (bar?.label !== stage) endBar();
        bar ??= new ProgressBar(stage, stage === 'training');
        bar.update(done, total, detail);
      },
    });
  } finally {
    endBar();
  }
}
