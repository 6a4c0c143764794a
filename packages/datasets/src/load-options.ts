import { MASK_KINDS } from '@gsub/fields/internal';
import type { Seed } from '@gsub/random';
import { anyOf, type SettingRule } from '@gsub/support/internal';
import { RECIPES, type ReadOptions, type Recipe, SPLITS } from './source.js';
import { PREPARE_OPTIONS, type PrepareOptions } from './steps/preparation.js';

/** `total` is undefined where the server does not say. */
export type DownloadProgress = (file: string, received: number, total?: number) => void;

interface FetchOptions {
  /** Default: `GSUB_CACHE`, or `gsub` in the user's cache folder. */
  cache?: string;
  /** A URL that serves NAME/FILE, in place of the publishers. Default: `GSUB_MIRROR`. */
  mirror?: string;
  onDownload?: DownloadProgress;
}

export interface LoadOptions extends ReadOptions, PrepareOptions, FetchOptions {
  /** One of the paper's preparations. */
  recipe?: Recipe;
  /** For generators and recipes. */
  seed?: Seed;
}

export const LOAD_OPTIONS: Record<keyof LoadOptions, SettingRule> = {
  ...PREPARE_OPTIONS,
  ...anyOf('seed', 'cache', 'mirror'),
  key: 'text',
  layout: 'text',
  volumes: [true, false],
  spacing: 'any',
  split: SPLITS,
  defaultSplit: SPLITS,
  labels: 'text',
  labelColumn: 'text',
  include: 'texts',
  exclude: 'texts',
  channelSuffixes: 'texts',
  masks: 'text',
  maskKind: MASK_KINDS,
  maskChannel: 'count from 0',
  maskBackground: 'count from 0',
  namePattern: 'text',
  pixelSize: 'positive',
  recipe: RECIPES,
  onDownload: 'function',
};
