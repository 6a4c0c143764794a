import type { LoadOptions } from '../load-options.js';
import type { Reading } from '../source.js';
import { type WholeField, wholeFields } from '../steps/whole-fields.js';
import { openMasks } from './masks/open-masks.js';
import { openPictures } from './open-pictures.js';

/** The fields at a path, with their masks where `options` names any. `told` gathers what was assumed or skipped. */
export async function* openFields(
  path: string,
  options: LoadOptions,
  told: Pick<Reading, 'notes' | 'skipped'>,
): AsyncGenerator<WholeField> {
  const { key, layout, channelSuffixes, channelNames, namePattern, source } = options.like ?? {};
  const remembered = source && {
    key,
    layout,
    channelSuffixes,
    channelNames,
    namePattern,
    source,
    intensity: {},
  };
  const reading: Reading = { ...options, ...told, remembered, progress: { done: 0 } };
  if (options.masks !== undefined) reading.masksOf = await openMasks(options.masks, path, reading);
  yield* wholeFields(path, openPictures(path, reading), options, reading);
}
