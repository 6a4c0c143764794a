import { UsageError } from '@gsub/support/internal';
import { isAnyAngle, type ModelName, type ModelOptions } from '../options/models.js';
import type { Kind } from './network.js';

export interface Row {
  /** What a run's config.json calls the model. */
  readonly className: string;
  readonly names: readonly ModelName[];
  /** Its options besides `group`, `preset` and `channels`. */
  readonly takes: readonly (keyof ModelOptions)[];
  /** The keys that its configuration has gained since the first release, which an older run lacks. */
  readonly gained?: readonly string[];
  readonly anyAngle?: boolean;
  readonly inPaper?: boolean;
  /** What it learns from besides the pixels. */
  readonly needs?: 'labels' | 'segments' | 'masks';
  /** Where several rows have one name, the first that suits the options is built. */
  suits?(options: ModelOptions): boolean;
  load(): Promise<{ kind: Kind }>;
}

/** Every kind of model. Its code loads when it is needed, so that options can be checked without TensorFlow.js. */
export const KINDS: readonly Row[] = [
  {
    className: 'GroupAutoencoder',
    names: ['gae', 'vgae'],
    takes: ['pose', 'centred', 'trunk', 'latents'],
    gained: ['templates'],
    anyAngle: true,
    inPaper: true,
    load: () => import('./group-autoencoder.js'),
  },
  {
    className: 'ConvAutoencoder',
    names: ['convae', 'gconvae', 'vae'],
    takes: ['latents', 'head'],
    gained: ['head'],
    inPaper: true,
    load: () => import('./conv-autoencoder.js'),
  },
  {
    className: 'Monet',
    names: ['monet', 'monet-gae'],
    takes: ['pose', 'slots', 'equivariant', 'latents', 'head', 'hints', 'recolour'],
    gained: ['pose', 'head', 'hints', 'recolour'],
    inPaper: true,
    load: () => import('./monet.js'),
  },
  {
    className: 'SteerableClassifier',
    names: ['classifier'],
    takes: ['trunk', 'orientations', 'centred'],
    anyAngle: true,
    needs: 'labels',
    suits: ({ trunk }) => trunk === 'steerable',
    load: () => import('./steerable-classifier.js'),
  },
  {
    className: 'ViewClassifier',
    names: ['classifier'],
    takes: ['pose', 'centred'],
    anyAngle: true,
    needs: 'labels',
    suits: ({ group, pose = 'templates' }) => (group === 'e2' || group === 'se2') && pose === 'templates',
    load: () => import('./view-classifier.js'),
  },
  {
    className: 'InvariantClassifier',
    names: ['classifier'],
    takes: ['pose', 'centred'],
    anyAngle: true,
    gained: ['pose', 'templates'],
    needs: 'labels',
    load: () => import('./classifier.js'),
  },
  {
    className: 'EquivariantUNet',
    names: ['unet'],
    takes: ['pose', 'trunk'],
    gained: ['pose', 'trunk'],
    needs: 'segments',
    load: () => import('./unet.js'),
  },
  {
    className: 'Segmenter',
    names: ['segmenter'],
    takes: ['orientations'],
    anyAngle: true,
    needs: 'masks',
    load: () => import('./segmenter.js'),
  },
];

export const rowOf = (options: ModelOptions): Row =>
  KINDS.find(
    ({ names, suits }) => names.includes(options.model ?? 'gae') && suits?.(options) !== false,
  ) as Row;

/** Refuses options that the chosen model would ignore. The baselines have one architecture, which serves both presets. */
export function checkModelOptions(options: ModelOptions): void {
  const { model = 'gae', group, preset, pose, trunk } = options;
  const { takes, anyAngle, inPaper } = rowOf(options);
  const refuse = (option: string): never => {
    throw new UsageError(`\`${option}\` does not apply to \`model: '${model}'\`.`);
  };
  for (const name of KINDS.flatMap((row) => row.takes))
    if (options[name] !== undefined && !takes.includes(name)) refuse(name);
  if (preset === 'paper' && !inPaper)
    throw new UsageError(`The paper has no ${model}, so \`preset: 'paper'\` does not apply.`);
  if (isAnyAngle(group) && !anyAngle) refuse(`group: '${group}'`);
  if (pose === 'templates' && !takes.includes('centred')) refuse("pose: 'templates'");
  if (options.centred && (pose ?? 'templates') !== 'templates')
    throw new UsageError("`centred` needs `pose: 'templates'`.");
  if (
    isAnyAngle(group) &&
    (preset === 'paper' || pose === 'phi' || pose === 'strongest' || trunk === 'group')
  )
    throw new UsageError(
      `\`group: '${group}'\` has a plain trunk and a pose at any angle, so leave out \`preset\`, \`pose\` and \`trunk\`.`,
    );
  if (group === 'sim2' && (pose === 'templates' || options.centred))
    throw new UsageError("`group: 'sim2'` finds its pose by moments, so leave out `pose` and `centred`.");
  if (trunk === 'steerable' && model !== 'classifier') refuse("trunk: 'steerable'");
  if (takes.includes('orientations') && group && group !== 'e2' && group !== 'se2')
    throw new UsageError(`A steerable ${model} takes \`group: 'e2'\` or \`group: 'se2'\`, and not ${group}.`);
  if ((options.orientations ?? 0) % 4 !== 0 || (options.orientations ?? 0) > 32)
    throw new UsageError(
      `\`orientations\` must be a multiple of 4 up to 32, but got ${options.orientations}.`,
    );
  if (model === 'convae' && group && !['p1', 'volume', 'line'].includes(group))
    throw new UsageError(
      `A ConvAE has no group. For filters shared over ${group}, use \`model: 'gconvae'\`.`,
    );
}
