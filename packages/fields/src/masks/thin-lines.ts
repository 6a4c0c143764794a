// A watershed parts touching objects by a line one pixel wide. Where it runs diagonally, they still meet at corners.
import { connectedParts, type Parts, relabelled, Sets } from '../objects/parts.js';
import type { Plane } from '../objects/planes.js';
import type { Labels } from '../objects/regions.js';

/** A smaller part is a step of a thin diagonal stroke, and never an object of its own. */
const LEAST_BODY = 9;

/** For each pair of parts of one value, at how many corners they meet. */
function contactsOf({ depth = 1, height, width, values, parts }: Parts): Map<number, number> {
  const steps = [-1, 0, 1];
  const earlier = [
    [0, -1, -1],
    [0, -1, 1],
    ...(depth > 1 ? steps.flatMap((r) => steps.map((c) => [-1, r, c])) : []),
  ];
  const contacts = new Map<number, number>();
  for (const [ds, dr, dc] of earlier) {
    const step = (ds * height + dr) * width + dc;
    for (let at = Math.max(0, -step); at < values.length; at++) {
      const label = values[at];
      const other = values[at + step];
      if (!label || !other || label === other || parts[label - 1].value !== parts[other - 1].value) continue;
      const [row, column] = [(Math.floor(at / width) % height) + dr, (at % width) + dc];
      if (row < 0 || row >= height || column < 0 || column >= width) continue;
      const pair = (Math.min(label, other) - 1) * parts.length + Math.max(label, other) - 1;
      contacts.set(pair, (contacts.get(pair) ?? 0) + 1);
    }
  }
  return contacts;
}

export interface Pieces extends Labels {
  /** What each one's pixels hold. */
  readonly held: readonly number[];
  /** How many pairs a thin line parted. */
  readonly parted: number;
}

/** Connected parts, in which corners connect unless two bodies meet at several of them. */
export function partedByLines(plane: Plane<ArrayLike<number>>): Pieces {
  const faces = connectedParts(plane, false);
  const { parts } = faces;
  const pairs = [...contactsOf(faces)].map(([pair, count]) => {
    const ends = [Math.floor(pair / parts.length), pair % parts.length];
    return { ends, isLine: count > 1 && ends.every((part) => parts[part].area >= LEAST_BODY) };
  });
  const lines = pairs.filter(({ isLine }) => isLine);
  // For each set, the parts across a line from it. A sliver on the line must not join them again.
  const across = new Map<number, number[]>();
  for (const { ends } of lines)
    for (const [side, part] of ends.entries())
      across.set(part, [...(across.get(part) ?? []), ends[1 - side]]);
  const sets = new Sets(parts.length);
  for (const { ends } of pairs) {
    const [one, other] = ends.map((part) => sets.find(part));
    if (one === other || across.get(one)?.some((part) => sets.find(part) === other)) continue;
    sets.join(one, other);
    if (across.has(one) || across.has(other))
      across.set(sets.find(one), [...(across.get(one) ?? []), ...(across.get(other) ?? [])]);
  }
  const held: number[] = [];
  const labels = new Int32Array(parts.length);
  for (const [i, { value }] of parts.entries())
    labels[i] = sets.find(i) === i ? held.push(value) : labels[sets.find(i)];
  return { ...relabelled(faces, labels), held, parted: lines.length };
}
