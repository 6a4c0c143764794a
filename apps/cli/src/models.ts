import type { Shape } from '@gsub/datasets';
import { ConvAutoencoder, GroupAutoencoder } from '@gsub/gae';
import { InvariantClassifier } from '@gsub/gconv';
import type { WallpaperName } from '@gsub/groups';
import { restore, type SavedModel } from '@gsub/train';
import { UsageError } from './outcome.js';

export type Autoencoder = GroupAutoencoder | ConvAutoencoder;
export type Model = Autoencoder | InvariantClassifier;

export interface ModelFlags {
  model?: 'gae' | 'convae' | 'gconvae' | 'classifier';
  group?: WallpaperName;
  preset?: 'fast' | 'paper';
  pose?: 'moments' | 'phi';
  trunk?: 'plain' | 'group';
  channels?: number;
  latents?: number;
  seed?: number;
}

/** Refuses flags that the chosen model would ignore. The baselines have one architecture, which serves both presets. */
export function checkModelFlags(flags: ModelFlags): void {
  const { model = 'gae', group } = flags;
  const unused = {
    gae: [],
    convae: ['pose', 'trunk'],
    gconvae: ['pose', 'trunk'],
    classifier: ['pose', 'trunk', 'latents'],
  } as const;
  const given = unused[model].find((flag) => flags[flag] !== undefined);
  if (given) throw new UsageError(`--${given} does not apply to --model ${model}.`);
  if (model === 'classifier' && flags.preset === 'paper')
    throw new UsageError('The paper has no classifier, so --preset paper does not apply.');
  if (model === 'convae' && group && group !== 'p1')
    throw new UsageError(`A ConvAE has no group. For filters shared over ${group}, use --model gconvae.`);
}

export function buildModel(flags: ModelFlags, shape: Shape, classes = 0): Model {
  const { model = 'gae', group, preset, pose, trunk, channels, latents, seed } = flags;
  if (model === 'gae')
    return new GroupAutoencoder({ shape, group, preset, pose, trunk, channels, latents, seed });
  if (model === 'classifier') return new InvariantClassifier({ shape, classes, group, channels, seed });
  return new ConvAutoencoder({
    shape,
    group: group ?? (model === 'gconvae' ? 'p4m' : 'p1'),
    channels,
    latents,
    seed,
  });
}

export const restoreModel = (saved: SavedModel): Model =>
  restore(saved, GroupAutoencoder, ConvAutoencoder, InvariantClassifier);

/** Group convolutions add up more terms, and need smaller steps. */
export function learningRateFor(model: Model): number {
  const shared =
    model instanceof ConvAutoencoder || (model instanceof GroupAutoencoder && model.config.trunk === 'group');
  return shared && model.group.fibre.order > 1 ? 1e-3 : 2e-3;
}

export function titleOf(model: Model): string {
  if (model instanceof GroupAutoencoder) return `GAE-${model.config.group}`;
  if (model instanceof InvariantClassifier) return `Classifier-${model.config.group}`;
  return model.config.group === 'p1' ? 'ConvAE' : `GConvAE-${model.config.group}`;
}

export function asAutoencoder(command: string, model: Model): Autoencoder {
  if (model instanceof InvariantClassifier)
    throw new Error(`${command} needs an autoencoder, and this run is a classifier. Try "gsub predict".`);
  return model;
}
