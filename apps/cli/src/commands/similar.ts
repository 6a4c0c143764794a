import { existsSync } from 'node:fs';
import type { ImageSet } from '@gsub/datasets';
import { ConvAutoencoder } from '@gsub/gae';
import { nameOf, range } from '../data.js';
import { codesOf, squaredDistance } from '../measures.js';
import { asAutoencoder } from '../models.js';
import { duplicateGroups, typicalDistance } from '../neighbours.js';
import type { RunFlags } from '../options.js';
import { figure, lines, type Outcome, plural, tell, UsageError } from '../outcome.js';
import { openRun, type Run } from '../run.js';

interface Flags extends RunFlags {
  to?: string;
  top?: number;
  within?: number;
}

/** Moved copies have equal codes. This leaves room for the rounding of images that were resized. */
const DEFAULT_WITHIN = 1e-4;
/** On e2, nine in ten copies that are turned by any angle stay this close. */
const WITHIN_ANY_ANGLE = 0.08;

async function queryImage(run: Run, to: string, images: ImageSet, flags: Flags): Promise<ImageSet> {
  if (existsSync(to)) {
    const { images: found } = await run.read(to, { range: flags.range, seed: flags.seed });
    if (found.count > 1) throw new Error(`${to} holds ${found.count} images, and --to takes one.`);
    return found;
  }
  const index = images.names?.includes(to) ? images.names.indexOf(to) : /^\d+$/.test(to) ? Number(to) : -1;
  if (index < 0 || index >= images.count)
    throw new Error(`--to ${to} is neither a file, nor the name or number of an image in the data.`);
  return images.select([index]);
}

export async function similar(folder: string, data: string, flags: Flags): Promise<Outcome> {
  const { to, top = 10 } = flags;
  if (to === undefined && flags.top !== undefined)
    throw new UsageError('--top counts the neighbours of --to, which is missing.');
  if (to !== undefined && flags.within !== undefined)
    throw new UsageError('--within is for groups of duplicates. With --to, use --top.');
  const run = await openRun(folder, flags);
  const model = asAutoencoder('similar', run.model);
  if (model instanceof ConvAutoencoder)
    tell("This baseline's code changes when an image moves, so it will miss moved copies.");
  const { images } = await run.read(data);
  const [query] = to === undefined ? [] : await codesOf(model, await queryImage(run, to, images, flags));
  const codes = (await codesOf(model, images)).map(({ values }) => values);
  const describe = (index: number) => ({ index, name: nameOf(images, index) });

  if (query) {
    const all = range(images.count).map((index) => ({
      ...describe(index),
      distance: Math.sqrt(squaredDistance(codes[index], query.values)),
    }));
    const neighbours = all.sort((a, b) => a.distance - b.distance).slice(0, top);
    return {
      json: { count: images.count, neighbours },
      text: lines(...neighbours.map(({ name, distance }) => `${figure(distance).padStart(9)}  ${name}`)),
    };
  }
  const { within = model.config.group === 'e2' ? WITHIN_ANY_ANGLE : DEFAULT_WITHIN } = flags;
  const groups = duplicateGroups(codes, within * typicalDistance(codes)).map((group) => group.map(describe));
  const listing = groups.map((group) => lines(...group.map(({ name }) => name)));
  const summary = `${plural(groups.length, 'group')} of duplicates among ${plural(images.count, 'image')}.`;
  return { json: { count: images.count, groups }, text: [...listing, summary].join('\n\n') };
}
