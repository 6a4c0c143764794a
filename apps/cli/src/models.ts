import type { Shape } from '@gsub/datasets';
import { ConvAutoencoder, GroupAutoencoder } from '@gsub/gae';
import { InvariantClassifier } from '@gsub/gconv';
import type { WallpaperName } from '@gsub/groups';
import { Monet, type MonetConfig } from '@gsub/monet';
import { type FitOptions, restore, type SavedModel } from '@gsub/train';
import { MODEL_KINDS, type ModelKind } from './options.js';
import { UsageError } from './outcome.js';

export type Autoencoder = GroupAutoencoder | ConvAutoencoder;
export type Model = Autoencoder | InvariantClassifier | Monet;

export interface ModelFlags {
  model?: ModelKind;
  group?: WallpaperName | 'e2';
  preset?: 'fast' | 'paper';
  pose?: 'moments' | 'phi';
  trunk?: 'plain' | 'group';
  channels?: number;
  latents?: number;
  slots?: number;
  equivariant?: boolean;
  seed?: number;
}

/** Refuses flags that the chosen model would ignore. The baselines have one architecture, which serves both presets. */
export function checkModelFlags(flags: ModelFlags): void {
  const { model = 'gae', group } = flags;
  const applies: Record<string, readonly ModelKind[]> = {
    pose: ['gae', 'vgae'],
    trunk: ['gae', 'vgae'],
    slots: ['monet', 'monet-gae'],
    equivariant: ['monet', 'monet-gae'],
    latents: MODEL_KINDS.filter((kind) => kind !== 'classifier'),
  };
  const given = Object.keys(flags).find((flag) => applies[flag]?.includes(model) === false);
  if (given) throw new UsageError(`--${given} does not apply to --model ${model}.`);
  if (model === 'classifier' && flags.preset === 'paper')
    throw new UsageError('The paper has no classifier, so --preset paper does not apply.');
  if (group === 'e2' && !['gae', 'vgae', 'classifier'].includes(model))
    throw new UsageError(`--group e2 does not apply to --model ${model}.`);
  if (group === 'e2' && (flags.preset === 'paper' || flags.pose === 'phi' || flags.trunk === 'group'))
    throw new UsageError(
      '--group e2 has a plain trunk and the moments pose, so leave out --preset, --pose and --trunk.',
    );
  if (model === 'convae' && group && group !== 'p1')
    throw new UsageError(`A ConvAE has no group. For filters shared over ${group}, use --model gconvae.`);
}

export function buildModel(flags: ModelFlags, shape: Shape, classes = 0): Model {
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

export function optimiserFor(model: Model): Pick<FitOptions, 'optimiser' | 'learningRate' | 'clipNorm'> {
  if (model instanceof Monet) {
    return model.config.preset === 'paper'
      ? { optimiser: 'rmsprop', learningRate: () => 1e-4 }
      : { learningRate: 2e-3, clipNorm: 1 };
  }
  // Group convolutions add up more terms, and need smaller steps.
  const shared =
    model instanceof ConvAutoencoder || (model instanceof GroupAutoencoder && model.config.trunk === 'group');
  return { learningRate: shared && model.group.fibre.order > 1 ? 1e-3 : 2e-3 };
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
