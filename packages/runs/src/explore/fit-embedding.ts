import { checkSettings } from '@gsub/support/internal';
import type { ModelFiles } from '@gsub/train';
import type { Data, Watch } from '../options/common.js';
import { EXPLORE_OPTIONS, type ExploreFlags } from '../options/exploring.js';
import { checkChoices } from './plan.js';
import { setUp } from './set-up.js';
import { embed } from './stages/embed.js';
import { pose } from './stages/pose.js';
import { filesOf } from './stored/stored-run.js';

/** The embedding that `explore` would learn, as the files of a run with no other stage. */
export async function fitEmbedding(source: Data, options: ExploreFlags & Watch): Promise<ModelFiles> {
  checkSettings('fitEmbedding', options, EXPLORE_OPTIONS);
  checkChoices(options);
  const { pipeline, data } = await setUp(source, { ...options, steps: 0 });
  await pipeline.fit([pose, embed]);
  return filesOf(data, pipeline.records);
}
