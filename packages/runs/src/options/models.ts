import type { PoseName } from '@gsub/gconv';
import type { EuclideanName, GroupName } from '@gsub/groups';
import { anyOf, type SettingRule } from '@gsub/support/internal';

export const MODEL_NAMES = [
  'gae',
  'vgae',
  'convae',
  'gconvae',
  'vae',
  'monet',
  'monet-gae',
  'classifier',
  'unet',
  'segmenter',
] as const;

export type ModelName = (typeof MODEL_NAMES)[number];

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
  /** `'steerable'`, for a classifier at any angle, shares each filter over `orientations`. */
  trunk?: 'plain' | 'group' | 'steerable';
  /** How many orientations a steerable filter has: a multiple of 4. Default 8. */
  orientations?: number;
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

export const isForVolumes = (group = ''): boolean => /^(s?e3|volume|cube(Mirror)?)$/.test(group);

export const MODEL_OPTIONS: Record<keyof ModelOptions, SettingRule> = {
  model: MODEL_NAMES,
  preset: ['fast', 'paper'],
  pose: 'text',
  centred: [true, false],
  head: ['plain', 'colour'],
  hints: [true, false],
  recolour: 'share',
  orientations: 'count',
  ...anyOf('group', 'trunk', 'channels', 'latents', 'slots', 'equivariant'),
};

export const isAnyAngle = (group = ''): boolean => /^(s?e[23]|sim2)$/.test(group);
