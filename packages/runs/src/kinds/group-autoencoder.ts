import type { AnySet } from '@gsub/datasets/internal';
import { GroupAutoencoder } from '@gsub/gae';
import { type Element, EuclideanGroup, type Motion } from '@gsub/groups';
import type { Cell, Section } from '@gsub/report';
import { centred, toFrame } from '@gsub/subsampling';
import { joinRows, UsageError } from '@gsub/support/internal';
import { restore } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import { first, takeRows, withTensor } from '../jobs/batches.js';
import { rowOfPose } from '../poses.js';
import { inputsOf } from '../report/pictures.js';
import { codesWithin } from './copies.js';
import type { Kind, Network, Output } from './network.js';
import { learntPose } from './templates.js';

/** Decodes each image's code at the pose that `edit` gives for it. */
async function redraw(
  model: GroupAutoencoder,
  images: tf.Tensor,
  edit: (poses: readonly Element[]) => Element[],
): Promise<tf.Tensor> {
  const encoding = await model.encode(images);
  try {
    return model.decode({ ...encoding, poses: edit(encoding.poses) });
  } finally {
    encoding.invariant.dispose();
  }
}

function reconstructAt(model: GroupAutoencoder, motion: Motion): Output {
  const { motions } = model;
  try {
    const g = motions.element(motion);
    return (images) => redraw(model, images, (poses) => poses.map((pose) => motions.mul(g, pose)));
  } catch (error) {
    throw new UsageError((error as Error).message.replace('element: ', ''));
  }
}

function editsOf({ group, motions }: GroupAutoencoder): [string, Motion][] {
  const steps = group.shape.map((side) => Math.round(side / 4));
  const shifts = ['right', 'down', 'back'].slice(0, steps.length).map((way, i): [string, Motion] => {
    const axis = steps.length - 1 - i;
    return [`${steps[axis]} ${way}`, { shift: steps.map((step, other) => (other === axis ? step : 0)) }];
  });
  const turns = group.fibre.matrices.slice(1, 5).map((matrix): [string, Motion] => {
    if (steps.length !== 2) return [steps.length === 1 ? 'flipped' : 'turned', { matrix }];
    const { rotate, flip } = group.orientation({ ...group.identity, matrix });
    return [[flip && 'flipped', rotate > 0 && `turned ${rotate}°`].filter(Boolean).join(', '), { matrix }];
  });
  const anyAngle: [string, Motion][] = motions === group ? [] : [['turned 30°', { rotate: 30 }]];
  return [['as found', {}], ...shifts, ...anyAngle, ...turns];
}

async function sections(model: GroupAutoencoder, all: AnySet, alpha: boolean): Promise<Section[]> {
  const draw = async (set: AnySet, output: Output, title: string): Promise<Cell[]> =>
    (await withTensor(set, async (images) => takeRows(await output(images)))).map((values) => ({
      shape: set.shape,
      values,
      title,
      alpha,
    }));

  const [one, few] = [first(all, 1), first(all, 4)];
  const edits = editsOf(model);
  const edited: Cell[] = ['', ...inputsOf(one, alpha)];
  for (const [title, motion] of edits) edited.push(...(await draw(one, reconstructAt(model, motion), title)));
  const originals = inputsOf(few, alpha);
  const swaps: Cell[][] = [];
  for (const [i, original] of originals.entries()) {
    const atItsPose: Output = (images) => redraw(model, images, (poses) => poses.map(() => poses[i]));
    swaps.push([original, ...(await draw(few, atItsPose, 'swapped'))]);
  }
  return [
    {
      title: 'Editing the pose',
      text: 'One code, decoded at different poses.',
      rows: [edited],
      columns: ['input', ...edits.map(([title]) => title)],
    },
    {
      title: 'Swapping codes',
      text: 'Each picture has the code of the image above it and the pose of the image on its left.',
      rows: swaps,
      columns: originals,
    },
  ];
}

function present(model: GroupAutoencoder): Network {
  const { config, group, motions } = model;
  return {
    title: `${config.variational ? 'V-' : ''}GAE-${config.group}`,
    model,
    exactUnder: group,
    centred: config.templates?.centred,
    // Group convolutions add up more terms, and need smaller steps.
    training: { learningRate: config.trunk === 'group' && group.fibre.order > 1 ? 1e-3 : 2e-3 },
    async encode(images) {
      const { invariant, poses, confidence } = await model.encode(images);
      const zooms =
        motions instanceof EuclideanGroup && motions.hasScale
          ? poses.map((pose) => motions.scaleOf(pose))
          : undefined;
      return { codes: invariant, poses: poses.map((pose) => rowOfPose(motions, pose)), confidence, zooms };
    },
    copiesWithin: codesWithin(config.group),
    reconstruct: (images) => model.reconstruct(images),
    reconstructAt: (motion) => reconstructAt(model, motion),
    align: async (images) => toFrame(images, centred(await model.locate(images))),
    codesAt: (images, poses) => model.codesAt(images, poses),
    drawAligned: (codes) =>
      tf.tidy(() =>
        model.decode({
          invariant: tf.tensor2d(joinRows(Float32Array, codes), [codes.length, config.latents]),
          poses: codes.map(() => group.element({ shift: group.shape.map((side) => side >> 1) })),
        }),
      ),
    sections: (set, alpha) => sections(model, set, alpha),
  };
}

export const kind: Kind = {
  prepare: learntPose,
  build: ({ model, group, preset, pose, trunk, channels, latents, seed }, shape, _, { templates }) =>
    present(
      new GroupAutoencoder({
        shape,
        group,
        preset,
        pose,
        templates,
        trunk: trunk as 'plain' | 'group',
        channels,
        latents,
        seed,
        variational: model === 'vgae',
      }),
    ),
  restore: (saved) => present(restore(saved, GroupAutoencoder)),
};
