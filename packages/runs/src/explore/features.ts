// Settles the flags that choose the embedding's features.
import type { Hooks } from '@gsub/datasets/internal';
import { isVolume, listed, UsageError } from '@gsub/support/internal';
import type { EmbeddingModel } from '../features/model.js';
import { findWeights, weightsOnce } from '../features/weights.js';
import type { ExploreFlags, ExploreOptions } from '../options/exploring.js';
import { isForVolumes } from '../options/models.js';
import type { Plan } from './plan.js';

const FOR_IMAGES = "`features: 'dinov2'` is for images, and not for volumes.";

/** What a new embedding needs beside the images. */
export const extraFor = ({ features }: ExploreFlags): Hooks['extra'] =>
  features === 'dinov2' ? 'detail' : features === 'shape' ? 'silhouette' : 'detail if ragged';

/** It downloads them if need be, before any image is read. */
export async function weightsFor(
  { flags, lender, earlier }: Plan,
  options: ExploreOptions,
): Promise<{ weights: EmbeddingModel['weights']; weightsHash?: string }> {
  const { weights: given, onProgress, onNote, signal } = options;
  const { features, weights: remembered = flags.weights } = lender?.run.data.flags ?? flags;
  const stray = (['weights', 'precision'] as const).find((name) => options[name] !== undefined);
  if (stray && features !== 'dinov2') throw new UsageError(`\`${stray}\` needs \`features: 'dinov2'\`.`);
  if (given !== undefined && typeof given !== 'string' && !(given instanceof Uint8Array))
    throw new UsageError('`weights` takes a path, or the bytes of a file.');
  const search = { given, remembered: remembered as string | undefined };
  if (flags.features !== 'dinov2') return { weights: weightsOnce(search) };
  if (flags.volumes || isForVolumes(flags.group)) throw new UsageError(FOR_IMAGES);
  // A run that goes on keeps its weights, unless it is given others.
  const stored = (earlier?.run.stages.get('embed')?.settings as { weights?: string } | undefined)?.weights;
  const { bytes, sha256 } = await findWeights({
    sha256: given === undefined ? stored : undefined,
    ...search,
    mayDownload: true,
    onProgress,
    onNote,
    signal,
  });
  return { weights: async () => bytes, weightsHash: sha256 };
}

export function assertFeaturesSuit({ features }: ExploreFlags, shape: readonly number[]): void {
  if (features === 'dinov2' && isVolume(shape)) throw new UsageError(FOR_IMAGES);
}

/** The places of the channels that count, among those with `names`. Undefined for all. */
export function channelsAmong(
  names: readonly string[],
  chosen: ExploreFlags['channels'],
): number[] | undefined {
  if (chosen === undefined || String(chosen) === 'all') return undefined;
  if (String(chosen) === '') throw new UsageError('`channels` takes a list of names or numbers.');
  const plain = (name: string): string => name.replace(/[^\p{L}\p{N}]+/gu, '').toLowerCase();
  const areNumbered = names.every((name) => /^\d+$/.test(name));
  const places = [chosen]
    .flat()
    .map(String)
    .map((wanted) => {
      const place = names.findIndex((name) => plain(name) === plain(wanted));
      if (place >= 0) return place;
      if (!areNumbered && /^\d+$/.test(wanted) && Number(wanted) < names.length) return Number(wanted);
      throw new UsageError(`\`channels\` has ${wanted}, and the images have ${listed(names)}.`);
    });
  const distinct = [...new Set(places)].sort((a, b) => a - b);
  return distinct.length < names.length ? distinct : undefined;
}
