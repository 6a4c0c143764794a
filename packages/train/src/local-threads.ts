import { Random } from '@gsub/random';
import { gradientOf } from './model.js';
import type { Threads } from './threads.js';

/** Gives the weights that `count` threads would, and starts none. For a few steps that is quicker. */
export const localThreads = (count: number): Threads => ({
  count,
  start: async (model) => ({
    async gradients(_, shards) {
      const parts = [];
      for (const { examples, seed, share } of shards) {
        const { loss, gradient } = await gradientOf(model, examples, new Random(seed), share);
        parts.push({ loss, gradient: await gradient.data<'float32'>().finally(() => gradient.dispose()) });
      }
      return parts;
    },
    isLocal: true,
    stop: async () => {},
  }),
});
