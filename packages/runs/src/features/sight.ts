// What the embedding looks at, where that is not just the image.
import { thresholdedObject } from '@gsub/fields/internal';
import type { Matcher } from '@gsub/poses/internal';
import { channelsOf, range } from '@gsub/support/internal';
import { type Framed, inFrame, type Sighting, sightingOf } from './frame.js';
import type { Item } from './item.js';
import { reframed } from './reframe.js';
import { type Scene, windowOf, withinImage } from './window.js';

export interface Sight {
  /** The channels that count. The others are blank. */
  readonly channels?: readonly number[];
  /** Only the object's mask counts, or its outline by a threshold. */
  readonly isShape: boolean;
  /** Where given, each object is cut anew from its file, in a square that is so many of its pixels wider than the object. */
  readonly border?: number;
}

/** A scene shows this much more than the objects' reach. */
const MARGIN = 1.1;

/** Of interleaved pixels with `count` channels. */
function blanked(values: Float32Array, count: number, kept?: readonly number[]): Float32Array {
  if (!kept) return values;
  const result = new Float32Array(values.length);
  for (const channel of kept) for (let i = channel; i < values.length; i += count) result[i] = values[i];
  return result;
}

/** The square about an object that the set's reach takes in. */
export function sceneOf(matcher: Matcher, { image, detail }: Item): Scene {
  const sighting = sightingOf(matcher, image);
  return withinImage(
    inFrame(matcher, sighting, detail),
    2 * MARGIN * matcher.templates.reach * sighting.match.zoom,
  );
}

/**
 * An item as the embedding sees it. Where it was reframed, it has the `scene` that its image was drawn from.
 * @param matcher That of the poses.
 * @param sighting Its sighting of the item's image, where that is known already.
 */
export function seen(
  { channels, isShape, border }: Sight,
  matcher: Matcher,
  item: Item,
  sighting?: Sighting,
): Item & { readonly scene?: Scene } {
  const { shape } = matcher.templates;
  const count = channelsOf(shape);
  const image = blanked(item.image, count, channels);
  const detail = item.detail && { ...item.detail, values: blanked(item.detail.values, count, channels) };
  const framed = (from?: Item['detail']): Framed =>
    inFrame(matcher, (!channels && sighting) || sightingOf(matcher, image), from);
  if (isShape) {
    const mask =
      item.silhouette ??
      Float32Array.from(thresholdedObject(framed(), channels ?? range(count)).values, (label) =>
        Number(label === 1),
      );
    const inFirstChannel = new Float32Array(image.length);
    for (let i = 0; i < mask.length; i++) inFirstChannel[i * count] = mask[i];
    return { image: inFirstChannel, scale: item.scale };
  }
  if (border === undefined) return { image, detail, scale: item.scale };
  const scene = reframed(framed(detail), border / item.scale);
  return { image: windowOf(scene, shape[0]), scale: (item.scale * scene.span) / shape[0], scene };
}
