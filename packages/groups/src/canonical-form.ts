import { countChannels, type Domain, type NumberArray, orbitLabels, permutation } from './action.js';
import type { Element } from './element.js';
import type { Group } from './group.js';
import { viewHashes } from './view-hashes.js';

export interface CanonicalForm {
  /** The view pose⁻¹·x is the same bytes for x and for every moved copy of x. */
  readonly pose: Element;
  /** Generators of the stabiliser of x. Empty where x has no symmetry. */
  readonly symmetries: readonly Element[];
}

/** Compares bits, not numbers, so that 0 and −0 differ and NaN equals itself. */
function toWords(values: NumberArray): Int32Array {
  if (values.BYTES_PER_ELEMENT < 4) return Int32Array.from(values);
  return new Int32Array(values.buffer, values.byteOffset, values.byteLength / 4);
}

function compareViews(words: Int32Array, a: Int32Array, b: Int32Array): number {
  const width = words.length / a.length;
  for (let site = 0; site < a.length; site++) {
    for (let i = a[site] * width, j = b[site] * width, end = i + width; i < end; i++, j++) {
      if (words[i] !== words[j]) return words[i] - words[j];
    }
  }
  return 0;
}

/**
 * Picks one view of x that does not depend on how x was placed, and finds the symmetries of x.
 * The view has no meaning of its own: similar arrays get unrelated poses.
 *
 * It is the view with the least hash and, among those, the least bytes. Equal views reveal a symmetry, and
 * candidates that a known shift symmetry relates are skipped, so a constant image takes a few comparisons.
 * @example
 * const { pose, symmetries } = canonicalForm(G, pixels);
 */
export function canonicalForm(group: Group, values: NumberArray, domain: Domain = 'grid'): CanonicalForm {
  countChannels('canonicalForm', group, values, domain);
  const { fibre } = group;
  const words = toWords(values);
  const hashes = viewHashes(group, words, domain === 'grid' ? 1 : fibre.order);
  let least = hashes[0];
  for (let i = 1; i < hashes.length; i++) if (hashes[i] < least) least = hashes[i];
  let best = hashes.indexOf(least);
  if (hashes.indexOf(least, best + 1) < 0) return { pose: group.at(best), symmetries: [] };
  // Start where the search below does, so that it meets all the shift symmetries before any turn.
  for (let i = best; i < hashes.length; i++)
    if (hashes[i] === least && i % fibre.order < best % fibre.order) best = i;

  const shifts: Element[] = [];
  const turns: Element[] = [];
  let bestView = permutation(group, group.at(best), domain);
  // Candidates come in order of position, so the first of each class under the known shifts is the one to try.
  let classes = orbitLabels(group, shifts);
  for (let h = 0; h < fibre.order; h++) {
    for (let position = 0; position < classes.length; position++) {
      const index = position * fibre.order + h;
      if (hashes[index] !== least || classes[position] !== position || index === best) continue;
      const view = permutation(group, group.at(index), domain);
      const order = compareViews(words, view, bestView);
      if (order < 0) [best, bestView] = [index, view];
      if (order !== 0) continue;
      const symmetry = group.mul(group.at(index), group.inverse(group.at(best)));
      const isShift = fibre.indexOf(symmetry.matrix) === 0;
      (isShift ? shifts : turns).push(symmetry);
      if (isShift) classes = orbitLabels(group, shifts);
    }
  }
  return { pose: group.at(best), symmetries: [...shifts, ...fewest(group, turns)] };
}

/** With all shift symmetries known, a turn adds nothing unless its matrix is new. */
function fewest(group: Group, turns: readonly Element[]): Element[] {
  const indexOf = (g: Element): number => group.fibre.indexOf(g.matrix);
  const kept: Element[] = [];
  for (const turn of turns)
    if (!group.fibre.closure(kept.map(indexOf)).includes(indexOf(turn))) kept.push(turn);
  return kept;
}

/**
 * Every element g with g·x = x.
 * @example
 * const isSymmetric = stabiliser(G, pixels).length > 1;
 */
export function stabiliser(group: Group, values: NumberArray, domain: Domain = 'grid'): Element[] {
  const labels = orbitLabels(group, canonicalForm(group, values, domain).symmetries, 'group');
  return [...labels.keys()].filter((index) => labels[index] === 0).map((index) => group.at(index));
}
