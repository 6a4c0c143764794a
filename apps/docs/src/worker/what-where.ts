import { distance } from '@gsub/analysis';
import { ImageSet, sprites } from '@gsub/datasets';
import { openRun, type Run } from '@gsub/runs';
import { rowsOf } from '@gsub/support/internal';
import type { SavedModel } from '@gsub/train';

/** What one model makes of a moved image. */
export interface Seen {
  readonly code: Float32Array;
  /** The code's distance from the unmoved image's, over that code's length. */
  readonly drift: number;
  readonly reconstruction: Float32Array;
  readonly error: number;
}

export interface WhatWhereJob {
  /** A sprite in its canonical frame, as both models saw theirs in training. */
  sprite(index: number): Promise<Float32Array>;
  see(still: Float32Array, moved: Float32Array): Promise<{ gae: Seen; convae: Seen; pose: string }>;
}

async function see(
  run: Run,
  still: Float32Array,
  moved: Float32Array,
): Promise<Seen & { pose?: Float32Array }> {
  const pair = new ImageSet({ count: 2, shape: run.shape, image: (index) => [still, moved][index].slice() });
  const { invariant, pose } = await run.encode(pair);
  const [before, code] = rowsOf(invariant, 2);
  const { values: reconstruction } = await run.reconstruct(pair.select([1]));
  return {
    code,
    reconstruction,
    error: distance(reconstruction, moved) ** 2 / moved.length,
    drift: distance(code, before) / (Math.hypot(...before) || 1),
    pose: pose && rowsOf(pose, 2)[1],
  };
}

export async function whatWhere([first, second]: readonly SavedModel[]): Promise<WhatWhereJob> {
  const [ours, baseline] = [await openRun(first), await openRun(second)];
  const shapes = sprites({ seed: 'site' });
  return {
    sprite: async (index) => (await ours.align(shapes.select([index % shapes.count]))).values,
    async see(still, moved) {
      const gae = await see(ours, still, moved);
      const [row, column, rotate, flip] = gae.pose ?? [];
      return {
        gae,
        convae: await see(baseline, still, moved),
        pose: `row ${row}, column ${column}, ${rotate}°${flip ? ', flipped' : ''}`,
      };
    },
  };
}
