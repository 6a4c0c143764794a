import { ShardGradients } from './shard-gradients.js';
import type { Threads } from './threads.js';

/** Gives the weights that `count` threads would, and starts none. For a few steps that is quicker. */
export const localThreads = (count: number): Threads => ({
  count,
  async start(model) {
    const gradients = new ShardGradients(model);
    return {
      async gradients(_, shards) {
        const parts = [];
        for (const shard of shards) {
          const { loss, gradient } = await gradients.of(shard);
          parts.push({ loss, gradient: await gradient.data<'float32'>().finally(() => gradient.dispose()) });
        }
        return parts;
      },
      isLocal: true,
      stop: async () => gradients.dispose(),
    };
  },
});
