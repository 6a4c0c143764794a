import { ConvAutoencoder } from '@gsub/gae';
import { defaultGroup } from '@gsub/gconv/internal';
import type { GroupName } from '@gsub/groups';
import { restore } from '@gsub/train';
import type { Kind, Network } from './network.js';

function present(model: ConvAutoencoder): Network {
  const { group, variational } = model.config;
  return {
    title: (variational ? 'V-' : '') + (model.group.fibre.order === 1 ? 'ConvAE' : `GConvAE-${group}`),
    model,
    // Group convolutions add up more terms, and need smaller steps.
    training: { learningRate: model.group.fibre.order > 1 ? 1e-3 : 2e-3 },
    encode: async (images) => ({ codes: (await model.encode(images)).code }),
    reconstruct: (images) => model.reconstruct(images),
  };
}

export const kind: Kind = {
  build: ({ model, group, channels, latents, head, seed }, shape) =>
    present(
      new ConvAutoencoder({
        shape,
        group: (group as GroupName) ?? (model === 'gconvae' ? defaultGroup(shape) : undefined),
        channels,
        latents,
        head,
        seed,
        variational: model === 'vae',
      }),
    ),
  restore: (saved) => present(restore(saved, ConvAutoencoder)),
};
