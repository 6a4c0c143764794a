import type { WallpaperName } from '@gsub/groups';
import { MODEL_KINDS, type ModelKind } from './options.js';
import { UsageError } from './outcome.js';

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
