// What is learnt from a set before any gradient step, with its progress reported.

import type { AnySet } from '@gsub/datasets/internal';
import { type Embedding, learnEmbedding } from '@gsub/embedding';
import { defaultGroup } from '@gsub/gconv/internal';
import { learnTemplates, type Templates } from '@gsub/subsampling';
import type { Watch } from '../options/common.js';
import type { BuildOptions } from './network.js';

const reporter =
  (stage: string, { onProgress }: Watch) =>
  (share: number): void =>
    onProgress?.({ stage, done: Math.round(100 * share), total: 100 });

export const templatesFor = (set: AnySet, options: BuildOptions): Promise<Templates> =>
  learnTemplates(set, {
    group: options.group ?? defaultGroup(set.shape),
    centred: options.centred,
    ignoreSize: options.ignore?.includes('size'),
    seed: options.seed,
    signal: options.signal,
    onProgress: reporter('learning templates', options),
  });

export const embeddingFor = (set: AnySet, templates: Templates, options: BuildOptions): Promise<Embedding> =>
  learnEmbedding(set, templates, {
    ignore: options.ignore,
    seed: options.seed,
    signal: options.signal,
    onProgress: reporter('learning the embedding', options),
  });

/** The `prepare` of a model whose pose may be learnt. */
export const learntPose = async (set: AnySet, options: BuildOptions): Promise<{ templates?: Templates }> =>
  options.pose === 'templates' ? { templates: await templatesFor(set, options) } : {};
