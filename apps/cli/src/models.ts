import type { ImageShape } from '@gsub/datasets';
import { ConvAutoencoder, GroupAutoencoder } from '@gsub/gae';
import { InvariantClassifier } from '@gsub/gconv';
import type { WallpaperName } from '@gsub/groups';
import { Monet, type MonetConfig } from '@gsub/monet';
import { type FitOptions, restore, type SavedModel } from '@gsub/train';
import type { ModelFlags } from './model-flags.js';

export type Autoencoder = GroupAutoencoder | ConvAutoencoder;
export type Model = Autoencoder | InvariantClassifier | Monet;

export function buildModel(flags: ModelFlags, shape: ImageShape, classes = 0): Model {
  const { model = 'gae', group, preset, pose, trunk, channels, latents, slots, equivariant, seed } = flags;
  const common = { shape, channels, seed };
  switch (model) {
    case 'gae':
    case 'vgae':
      return new GroupAutoencoder({
        ...common,
        group,
        preset,
        pose,
        trunk,
        latents,
        variational: model === 'vgae',
      });
    case 'classifier':
      return new InvariantClassifier({ ...common, classes, group });
    case 'monet':
    case 'monet-gae': {
      const component = model === 'monet' ? 'broadcast' : 'gae';
      return new Monet({
        ...common,
        component,
        group: group as MonetConfig['group'],
        preset,
        latents,
        slots,
        equivariant,
      });
    }
    default:
      return new ConvAutoencoder({
        ...common,
        group: (group as WallpaperName) ?? (model === 'gconvae' ? 'p4m' : 'p1'),
        latents,
        variational: model === 'vae',
      });
  }
}

export const restoreModel = (saved: SavedModel): Model =>
  restore(saved, GroupAutoencoder, ConvAutoencoder, InvariantClassifier, Monet);

function defaultRate(model: Model): number {
  if (model instanceof Monet) return model.config.preset === 'paper' ? 1e-4 : 4e-3;
  // Group convolutions add up more terms, and need smaller steps.
  const shared =
    model instanceof ConvAutoencoder || (model instanceof GroupAutoencoder && model.config.trunk === 'group');
  return shared && model.group.fibre.order > 1 ? 1e-3 : 2e-3;
}

export function optimiserFor(
  model: Model,
  flags: { learningRate?: number; schedule?: string },
): Pick<FitOptions, 'optimiser' | 'learningRate' | 'clipNorm'> {
  const isPaperMonet = model instanceof Monet && model.config.preset === 'paper';
  const { learningRate = defaultRate(model), schedule = isPaperMonet ? 'constant' : 'cosine' } = flags;
  return {
    learningRate: schedule === 'constant' ? () => learningRate : learningRate,
    ...(isPaperMonet ? { optimiser: 'rmsprop' } : model instanceof Monet && { clipNorm: 1 }),
  };
}

export function titleOf(model: Model): string {
  const { group } = model.config;
  if (model instanceof InvariantClassifier) return `Classifier-${group}`;
  if (model instanceof Monet) return model.config.component === 'gae' ? `MONet-GAE-${group}` : 'MONet';
  const prefix = model.config.variational ? 'V-' : '';
  return (
    prefix +
    (model instanceof GroupAutoencoder ? `GAE-${group}` : group === 'p1' ? 'ConvAE' : `GConvAE-${group}`)
  );
}

export function asAutoencoder(command: string, model: Model): Autoencoder {
  if (model instanceof GroupAutoencoder || model instanceof ConvAutoencoder) return model;
  throw new Error(
    `${command} needs an autoencoder, and this run is a ${titleOf(model)}. Try "gsub ${model instanceof Monet ? 'segment' : 'predict'}".`,
  );
}
