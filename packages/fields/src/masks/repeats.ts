// The parts that share a value may be one object that another crosses, or several whose labels wrapped or whose colours repeat.
import { groupBy, quantile } from '@gsub/support/internal';
import type { Part } from '../objects/parts.js';

/** A smaller part is a stray pixel of a larger one. */
export const LEAST_OBJECT = 9;
/** A value with more parts than this is a class, and they are not compared pair by pair. */
const MOST_COMPARED = 200;

const extentOf = ({ first, last }: Part): number =>
  Math.max(...last.map((end, axis) => end - first[axis] + 1));

/** Between their bounding boxes. */
const gapBetween = (a: Part, b: Part): number =>
  Math.hypot(
    ...a.first.map((_, axis) => Math.max(0, a.first[axis] - b.last[axis], b.first[axis] - a.last[axis])),
  );

/** The indices of the parts of each object, with the largest part first. */
function gather(parts: readonly Part[], own: readonly number[], wholeArea: number): number[][] {
  if (own.length > MOST_COMPARED && own.filter((i) => parts[i].area >= LEAST_OBJECT).length > MOST_COMPARED)
    return own.map((i) => [i]);
  const objects: number[][] = [];
  for (const i of own.toSorted((a, b) => parts[b].area - parts[a].area)) {
    const part = parts[i];
    const gaps = objects.map((members) =>
      Math.min(...members.slice(0, MOST_COMPARED).map((member) => gapBetween(part, parts[member]))),
    );
    const nearest = objects[gaps.indexOf(Math.min(...gaps))];
    const isNear = nearest && Math.min(...gaps) <= extentOf(parts[nearest[0]]);
    if (nearest && (part.area < LEAST_OBJECT || (isNear && part.area < wholeArea))) nearest.push(i);
    else objects.push([i]);
  }
  return objects;
}

/** The parts of each object, in the order of the values and then of the first pixels. */
export function objectsAmong(parts: readonly Part[]): number[][] {
  const byValue = [...groupBy(parts.keys(), (i) => parts[i].value)]
    .sort(([a], [b]) => a - b)
    .map(([, own]) => own);
  const gathered = (wholeArea: number): number[][] =>
    byValue.flatMap((own) =>
      own.length === 1 ? [own] : gather(parts, own, wholeArea).sort((a, b) => a[0] - b[0]),
    );
  const objects = gathered(Infinity);
  if (objects.length < byValue.length + 2) return objects;
  // Values do repeat here, so a near part of about a whole object's size is another object too.
  return gathered(
    0.6 *
      quantile(
        objects.map(([largest]) => parts[largest].area),
        0.5,
      ),
  );
}
