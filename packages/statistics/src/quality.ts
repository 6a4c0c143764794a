// How well an assay's replicates find each other, and how well it parts its two controls.
import { mean, range } from '@gsub/support/internal';
import { deviationOf, scatterOf } from './moments.js';

type Profile = readonly number[];

function dot(a: Profile, b: Profile): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** For each of a group's profiles, the average precision with which cosine similarity ranks its fellows before the controls. */
export function averagePrecisions(group: readonly Profile[], controls: readonly Profile[]): number[] {
  const all = [...controls, ...group];
  const lengths = all.map((profile) => Math.sqrt(dot(profile, profile)) || 1);
  return group.map((query, own) => {
    // The controls come first, and so win a tie.
    const ranked = all
      .map((profile, i) => ({ i, similarity: dot(query, profile) / lengths[i] }))
      .filter(({ i }) => i !== controls.length + own)
      .sort((a, b) => b.similarity - a.similarity);
    const ranks = ranked.flatMap(({ i }, rank) => (i >= controls.length ? rank + 1 : []));
    return mean(ranks.map((rank, found) => (found + 1) / rank));
  });
}

/** The mean of that over all rankings of so many fellows among so many controls. */
export function chancePrecision(fellows: number, controls: number): number {
  const count = fellows + controls;
  const harmonic = range(count, 1).reduce((sum, rank) => sum + 1 / rank, 0);
  return (fellows - 1) / (count - 1) + (harmonic * controls) / (count * (count - 1));
}

/**
 * Z′ = 1 − 3(σ₊ + σ₋) / (μ₊ − μ₋), along the direction that parts the two. Each profile is scored on a direction that was
 * found without it, since in many dimensions some direction parts any two sets. Each side needs three.
 */
export function heldOutZPrime(positives: readonly Profile[], negatives: readonly Profile[]): number {
  function scoreOf(held: Profile): number {
    const sides = [positives, negatives].map((side) => side.filter((profile) => profile !== held));
    const axes = held.map((_, j) => {
      const [high, low] = sides.map((side) => side.map((profile) => profile[j]));
      return { origin: mean(low), gap: mean(high) - mean(low), scatter: scatterOf(high) + scatterOf(low) };
    });
    // A few wells say little of each feature's spread, so it is shrunk towards the mean spread.
    const usual = mean(axes.map(({ scatter }) => scatter)) || 1;
    const weights = axes.map(({ gap, scatter }) => gap / (scatter + usual));
    return (
      dot(
        weights,
        axes.map(({ origin }, j) => held[j] - origin),
      ) /
      dot(
        weights,
        axes.map(({ gap }) => gap),
      )
    );
  }
  const [high, low] = [positives, negatives].map((side) => side.map(scoreOf));
  const gap = mean(high) - mean(low);
  return gap > 0 ? 1 - (3 * (deviationOf(high) + deviationOf(low))) / gap : -Infinity;
}
