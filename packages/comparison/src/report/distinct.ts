import { pearson } from '@gsub/statistics/internal';
import { range } from '@gsub/support/internal';
import type { Feature } from '../features.js';

/** Measures that are so correlated over the objects say one thing. */
const ALIKE = 0.95;
const SAMPLE = 500;

function areAlike({ objects: a }: Feature, { objects: b }: Feature): boolean {
  if (!a || !b) return false;
  const step = Math.ceil(a.length / SAMPLE);
  const sample = range(Math.floor(a.length / step))
    .map((i) => i * step)
    .filter((object) => Number.isFinite(a[object] + b[object]));
  return (
    Math.abs(
      pearson(
        sample.map((object) => a[object]),
        sample.map((object) => b[object]),
      ),
    ) > ALIKE
  );
}

/** The first `most`, without those that repeat an earlier one. */
export function distinct<T extends { readonly feature: Feature }>(effects: readonly T[], most: number): T[] {
  const kept: T[] = [];
  for (const effect of effects)
    if (
      kept.length < most &&
      !kept.some(({ feature }) => feature === effect.feature || areAlike(feature, effect.feature))
    )
      kept.push(effect);
  return kept;
}
