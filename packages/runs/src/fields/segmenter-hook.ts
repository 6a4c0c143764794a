// Lends a segmenter to a reading, which then cuts out the objects that it finds.
import type { Hooks, SegmenterId, WholeField } from '@gsub/datasets/internal';
import { shippedSegmenters } from '@gsub/segmenter/internal';
import { channelsOf, DataError, UsageError } from '@gsub/support/internal';
import { chooseBackend } from '../backend.js';
import { diskFor } from '../disk.js';
import type { With } from '../kinds/network.js';
import { kind } from '../kinds/segmenter.js';
import type { Watch } from '../options/common.js';
import { fieldFor } from './channels.js';

/** A folder that exists wins over a name. */
export function shippedRun(source: string): URL | undefined {
  const disk = diskFor('`segmenter`');
  return disk.exists(disk.join(source, 'config.json')) ? undefined : shippedSegmenters().get(source);
}

async function open(source: string): Promise<{ id: SegmenterId; network: With<'segmentField'> }> {
  const disk = diskFor('`segmenter`');
  const shipped = shippedRun(source);
  if (!shipped && !disk.exists(source))
    throw new UsageError(
      `There is no segmenter at ${source}. Give \`segmenter\` a run's folder, or ${[...shippedSegmenters().keys()].join(', ')}.`,
    );
  const saved = disk.readModel(shipped ?? source);
  if (saved.config.model.name !== 'Segmenter')
    throw new UsageError(`${source} is not a segmenter. Train one with \`model: 'segmenter'\`.`);
  await chooseBackend();
  const sum = Object.keys(saved.weights)
    .sort()
    .reduce((earlier, name) => disk.checksum(saved.weights[name].values, earlier), 0);
  return {
    id: { source: shipped ? source : disk.resolve(source), hash: sum.toString(16) },
    network: kind.restore(saved) as With<'segmentField'>,
  };
}

/** Without a `source`, it opens the segmenter that a run remembers, if a whole field comes. */
export async function segmenterHook(
  source: string | undefined,
  { onNote, signal }: Watch,
): Promise<NonNullable<Hooks['segmenter']> & { dispose(): void }> {
  const told = new Set<string>();
  function note(text: string): void {
    if (!told.has(text)) onNote?.(text);
    told.add(text);
  }
  let opened = source === undefined ? undefined : await open(source);
  return {
    id: opened?.id,
    async segment(id, picture, options) {
      const name = picture.name ?? 'the field';
      if (picture.shape.length !== 3)
        throw new DataError(name, 'a segmenter is for images. For volumes, pass `masks`');
      opened ??= await open(id.source);
      if (opened.id.hash !== id.hash)
        throw new UsageError(
          `The segmenter at ${id.source} has changed since the run used it. To use it as it is now, pass it as \`segmenter\`.`,
        );
      const { model, segmentField } = opened.network;
      const field = fieldFor(
        channelsOf(model.config.shape),
        { ...picture, name } as WholeField['field'],
        options,
        note,
      );
      return segmentField(field, { diameter: options.diameter, signal, onDoubt: note });
    },
    dispose: () => opened?.network.model.dispose(),
  };
}
