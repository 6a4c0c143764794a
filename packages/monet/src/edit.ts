import type { Element, Group } from '@gsub/groups';
import { move } from '@gsub/subsampling';
import * as tf from '@tensorflow/tfjs-core';
import type { Scenes, Slots } from './scenes.js';

/** Moves each slot's mask and appearance from its pose to a new one. The largest slot is the ground, and fills what the others leave. */
export async function editScenes(group: Group, scenes: Scenes, poses: Slots['poses']): Promise<tf.Tensor4D> {
  const [batch, slots, height, width, channels] = scenes.appearances.shape as number[];
  if (poses.length !== batch || poses.some((scene) => scene.length !== slots))
    throw new RangeError(
      `edit: it needs ${slots} poses for each of ${batch} images. Use null to leave a slot out.`,
    );
  const sizes = tf.tidy(() => tf.sum(tf.reshape(scenes.masks, [batch, slots, -1]), 2));
  const areas = (await sizes.array().finally(() => sizes.dispose())) as number[][];
  const motions = poses.flatMap((scene, i) =>
    scene.map(
      (pose, k): Element => (pose ? group.mul(pose, group.inverse(scenes.poses[i][k])) : group.identity),
    ),
  );
  const shown = (isGround: boolean): tf.Tensor =>
    tf.tensor(
      poses.flatMap((scene, i) =>
        scene.map((pose, k) => Number(pose && isGround === (k === areas[i].indexOf(Math.max(...areas[i]))))),
      ),
      [batch, slots, 1, 1],
    );
  return tf.tidy(() => {
    const moved = (x: tf.Tensor): tf.Tensor =>
      tf.reshape(move(group, motions, tf.reshape(x, [batch * slots, height, width, -1])), [
        batch,
        slots,
        height * width,
        -1,
      ]);
    const objects = tf.mul(moved(scenes.masks), shown(false));
    const covered = tf.sum(objects, 1, true);
    const weights = tf.add(
      tf.div(objects, tf.maximum(covered, 1)),
      tf.mul(tf.relu(tf.sub(1, covered)), shown(true)),
    );
    return tf.reshape<tf.Rank.R4>(tf.sum(tf.mul(moved(scenes.appearances), weights), 1), [
      batch,
      height,
      width,
      channels,
    ]);
  });
}
