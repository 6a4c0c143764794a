import { moments } from './moments.js';
import { salient } from './phi.js';
import { type PoseFinder, strongest } from './pose-finder.js';

/** What a name does never changes, so a better finder gets a new one. */
export type FinderName = ImageFinderName | 'salient';

export type ImageFinderName = 'moments' | 'strongest';

/** The finders that read images. A model takes each as its `pose`, and a run stores its name. */
export const IMAGE_FINDERS: Readonly<Record<ImageFinderName, PoseFinder>> = { moments, strongest };

/** `salient` reads only feature maps. A model applies it to its own first layer, under the name `'phi'`. */
const FINDERS: Readonly<Record<FinderName, PoseFinder>> = { ...IMAGE_FINDERS, salient };

export function finderOf(call: string, finder: FinderName | PoseFinder): PoseFinder {
  if (typeof finder === 'function') return finder;
  if (Object.hasOwn(FINDERS, finder)) return FINDERS[finder];
  throw new RangeError(
    `${call}: the finder must be ${Object.keys(FINDERS).join(', ')} or a function, but got ${finder}.`,
  );
}
