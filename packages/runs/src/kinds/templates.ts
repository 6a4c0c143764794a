// What is learnt from a set before any gradient step, with its progress reported.

import type { AnySet } from '@gsub/datasets/internal';
import { type Embedding, learnEmbedding } from '@gsub/embedding';
import { defaultGroup } from '@gsub/gconv/internal';
import { learnTemplates, type Templates } from '@gsub/poses';
import { shareReporter } from '../options/common.js';
import type { BuildOptions } from './network.js';

export const templatesFor = (
  set: AnySet,
  options: BuildOptions & { removesVignettes?: boolean },
): Promise<Templates> =>
  learnTemplates(set, {
    group: options.group ?? defaultGroup(set.shape),
    centred: options.centred,
    ignoreSize: options.ignore?.includes('size'),
    removesVignettes: options.removesVignettes,
    seed: options.seed,
    onProgress: shareReporter('learning templates', options),
  });

export const embeddingFor = (set: AnySet, templates: Templates, options: BuildOptions): Promise<Embedding> =>
  learnEmbedding(set, templates, {
    ignore: options.ignore,
    seed: options.seed,
    onProgress: shareReporter('learning the embedding', options),
  });

/** The `prepare` of a model whose pose may be learnt. */
export const learntPose = async (set: AnySet, options: BuildOptions): Promise<{ templates?: Templates }> =>
  options.pose === 'templates' ? { templates: await templatesFor(set, options) } : {};
