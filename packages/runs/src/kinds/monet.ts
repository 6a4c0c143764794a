import type { AnySet } from '@gsub/datasets/internal';
import { Monet, type MonetConfig } from '@gsub/monet';
import type { Section } from '@gsub/report';
import { range, rowsOf, UsageError } from '@gsub/support/internal';
import { restore } from '@gsub/train';
import { first, take, withTensor } from '../jobs/batches.js';
import { inputsOf, SHOWN } from '../report/pictures.js';
import type { Kind, Network } from './network.js';

/** A few scenes, over each slot under its mask. */
async function sections(model: Monet, all: AnySet, alpha: boolean): Promise<Section[]> {
  const set = first(all, SHOWN);
  const { slots, shape } = model.config;
  const scenes = await withTensor(set, (images) => model.decompose(images));
  scenes.codes.dispose();
  const [masks, appearances] = await Promise.all([take(scenes.masks), take(scenes.appearances)]);
  const masked = rowsOf(
    appearances.map((value, i) => value * masks[Math.floor(i / shape[2])]),
    set.count * slots,
  );
  const inputs = inputsOf(set, alpha);
  const rows = range(slots).map((slot) => [
    `slot ${slot}`,
    ...inputs.map((input, index) => ({ ...input, values: masked[index * slots + slot] })),
  ]);
  return [{ title: 'Slots', text: 'Each slot under its mask.', rows: [['input', ...inputs], ...rows] }];
}

function present(model: Monet): Network {
  const { component, group, preset, equivariant } = model.config;
  return {
    title: component === 'gae' ? `MONet-GAE-${group}` : 'MONet',
    model,
    exactUnder: equivariant ? model.group : undefined,
    training:
      preset === 'paper'
        ? { learningRate: 1e-4, schedule: 'constant', optimiser: 'rmsprop' }
        : { learningRate: 4e-3, clipNorm: 1 },
    reconstruct: (images) => model.reconstruct(images),
    segment: (images) => model.segment(images),
    sections: (set, alpha) => sections(model, set, alpha),
  };
}

export const kind: Kind = {
  build(
    { model, group, preset, pose, channels, latents, head, hints, recolour, slots, equivariant, seed },
    shape,
  ) {
    if (shape.length !== 3) throw new UsageError(`\`model: '${model}'\` is for images.`);
    const component = model === 'monet' ? 'broadcast' : 'gae';
    return present(
      new Monet({
        shape,
        component,
        group,
        preset,
        pose,
        channels,
        latents,
        head,
        hints,
        recolour,
        slots,
        equivariant,
        seed,
      } as MonetConfig),
    );
  },
  restore: (saved) => present(restore(saved, Monet)),
};
