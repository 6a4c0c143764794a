import { moments } from './moments.js';
import { salient } from './phi.js';
import { type PoseFinder, strongest } from './pose-finder.js';

/** The finders that a run can store. What a name does never changes, so a better finder gets a new one. */
export type FinderName = 'moments' | 'strongest' | 'salient';

export const FINDERS: Readonly<Record<FinderName, PoseFinder>> = { moments, strongest, salient };

export function finderOf(call: string, finder: FinderName | PoseFinder): PoseFinder {
  if (typeof finder === 'function') return finder;
  if (Object.hasOwn(FINDERS, finder)) return FINDERS[finder];
  throw new RangeError(
    `${call}: the finder must be ${Object.keys(FINDERS).join(', ')} or a function, but got ${finder}.`,
  );
}
