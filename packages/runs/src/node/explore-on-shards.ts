// `explore`, with its embedding worked out in parts by other machines. They share the folder that the run's folder is in.
import { rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { checkSettings, pick } from '@gsub/support/internal';
import { makeFolder } from '@gsub/support/node/internal';
import { diskFor } from '../disk.js';
import { type Exploration, exploreLocked } from '../explore/explore.js';
import { writeModel } from '../explore/outputs.js';
import { checkChoices } from '../explore/plan.js';
import type { SharingHooks } from '../explore/set-up.js';
import { DATA_OPTIONS, ENGINE_OPTIONS } from '../options/common.js';
import { EXPLORE_OPTIONS, type ExploreOptions } from '../options/exploring.js';
import { type ShardOptions, shardFolder, tableOfShards } from './shards.js';

/** Returns when every part of an encoding by `run` is in `folder`. */
export type ShardMaker = (run: string, options: ShardOptions, folder: string) => Promise<void>;

export async function exploreOnShards(
  data: string,
  options: ExploreOptions & { out: string },
  count: number,
  make: ShardMaker,
): Promise<Exploration> {
  checkSettings('explore', options, EXPLORE_OPTIONS);
  checkChoices(options);
  const out = resolve(options.out);
  const run = join(out, '.draft', 'shared');
  const folders: string[] = [];
  const encodeElsewhere: SharingHooks['encodeElsewhere'] = async (files, flags) => {
    makeFolder(run);
    await writeModel(run, files);
    const { labels: _, labelColumn: __, ...reading } = pick(flags, DATA_OPTIONS);
    const shared = {
      ...reading,
      ...pick(options, ENGINE_OPTIONS),
      ...(typeof flags.weights === 'string' && { weights: flags.weights }),
      out: `${out}.npz`,
    };
    const folder = shardFolder(run, data, shared, count);
    folders.push(folder);
    await make(run, shared, folder);
    return tableOfShards(folder, count);
  };
  const found = await diskFor('`out`').withLock(options.out, (lock) =>
    exploreLocked(data, { ...options, encodeElsewhere }, lock),
  );
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
  return found;
}
