import type { PoseName } from '@gsub/gconv';
import type { EuclideanName, GroupName } from '@gsub/groups';
import { anyOf, type SettingRule, UsageError } from '@gsub/support/internal';
import type { Kind } from '../kinds/network.js';

export type ModelName =
  'gae' | 'vgae' | 'convae' | 'gconvae' | 'vae' | 'monet' | 'monet-gae' | 'classifier' | 'unet';

export interface ModelOptions {
  /** Default `'gae'`. */
  model?: ModelName;
  /** The movements to ignore. Default `'p4m'`, for volumes `'cubeMirror'`, and for MONet `'p1'`. */
  group?: GroupName | EuclideanName;
  preset?: 'fast' | 'paper';
  /** How poses are found. Default: the preset's, or `'templates'` for a classifier at any angle. */
  pose?: PoseName;
  /** Objects lie near the middle, perhaps among neighbours. It needs, and implies, `pose: 'templates'`. */
  centred?: boolean;
  trunk?: 'plain' | 'group';
  /** `'colour'` gives a baseline the decoder's ending that the default GAE has. */
  head?: 'plain' | 'colour';
  /** The width of the first layers. */
  channels?: number;
  /** The length of the code. */
  latents?: number;
  /** MONet's slots: the background and the most objects. */
  slots?: number;
  /** Lets MONet learn objects of plain colours much sooner. */
  hints?: boolean;
  /** For MONet, the share of training scenes whose objects are all given one colour. */
  recolour?: number;
  /** Makes MONet's whole segmentation exactly equivariant. */
  equivariant?: boolean;
}

export interface Row {
  /** What a run's config.json calls the model. */
  readonly className: string;
  readonly names: readonly ModelName[];
  /** Its options besides `group`, `preset` and `channels`. */
  readonly takes: readonly (keyof ModelOptions)[];
  readonly anyAngle?: boolean;
  readonly inPaper?: boolean;
  /** What it learns from besides the pixels. */
  readonly needs?: 'labels' | 'segments';
  /** Where several rows have one name, the first that suits the options is built. */
  suits?(options: ModelOptions): boolean;
  load(): Promise<{ kind: Kind }>;
}

const isAnyAngle = (group = ''): boolean => /^s?e[23]$/.test(group);

export const isForVolumes = (group = ''): boolean => /^(s?e3|volume|cube(Mirror)?)$/.test(group);

/** Every kind of model. Its code loads when it is needed, so that options can be checked without TensorFlow.js. */
export const KINDS: readonly Row[] = [
  {
    className: 'GroupAutoencoder',
    names: ['gae', 'vgae'],
    takes: ['pose', 'centred', 'trunk', 'latents'],
    anyAngle: true,
    inPaper: true,
    load: () => import('../kinds/group-autoencoder.js'),
  },
  {
    className: 'ConvAutoencoder',
    names: ['convae', 'gconvae', 'vae'],
    takes: ['latents', 'head'],
    inPaper: true,
    load: () => import('../kinds/conv-autoencoder.js'),
  },
  {
    className: 'Monet',
    names: ['monet', 'monet-gae'],
    takes: ['pose', 'slots', 'equivariant', 'latents', 'head', 'hints', 'recolour'],
    inPaper: true,
    load: () => import('../kinds/monet.js'),
  },
  {
    className: 'ViewClassifier',
    names: ['classifier'],
    takes: ['pose', 'centred'],
    anyAngle: true,
    needs: 'labels',
    suits: ({ group, pose = 'templates' }) =>
      isAnyAngle(group) && !isForVolumes(group) && pose === 'templates',
    load: () => import('../kinds/view-classifier.js'),
  },
  {
    className: 'InvariantClassifier',
    names: ['classifier'],
    takes: ['pose', 'centred'],
    anyAngle: true,
    needs: 'labels',
    load: () => import('../kinds/classifier.js'),
  },
  {
    className: 'EquivariantUNet',
    names: ['unet'],
    takes: ['pose', 'trunk'],
    needs: 'segments',
    load: () => import('../kinds/unet.js'),
  },
];

export const MODEL_NAMES: readonly ModelName[] = [...new Set(KINDS.flatMap(({ names }) => names))];

export const MODEL_OPTIONS: Record<keyof ModelOptions, SettingRule> = {
  model: MODEL_NAMES,
  preset: ['fast', 'paper'],
  pose: 'text',
  centred: [true, false],
  head: ['plain', 'colour'],
  hints: [true, false],
  recolour: 'share',
  ...anyOf('group', 'trunk', 'channels', 'latents', 'slots', 'equivariant'),
};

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
  if (model === 'convae' && group && !['p1', 'volume', 'line'].includes(group))
    throw new UsageError(
      `A ConvAE has no group. For filters shared over ${group}, use \`model: 'gconvae'\`.`,
    );
}
