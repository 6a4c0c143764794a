// Connected components, found by joining runs of equal values.
import type { Plane } from './planes.js';
import type { Labels } from './regions.js';

export interface Part {
  /** What its pixels hold. */
  readonly value: number;
  readonly area: number;
  /** Its first and last slice, row and column. */
  readonly first: readonly number[];
  readonly last: readonly number[];
}

export interface Parts extends Labels {
  /** The part with label 1 comes first. */
  readonly parts: readonly Part[];
}

/** Disjoint sets of the numbers from 0. The least of a set stands for it. */
export class Sets {
  private readonly parents: Int32Array;

  constructor(count: number) {
    this.parents = new Int32Array(count).map((_, i) => i);
  }

  find(member: number): number {
    const { parents } = this;
    let at = member;
    while (parents[at] !== at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  join(a: number, b: number): void {
    const [one, other] = [this.find(a), this.find(b)];
    this.parents[Math.max(one, other)] = Math.min(one, other);
  }
}

interface Runs {
  /** Each run's first column, the column after its last, and its value. */
  readonly starts: number[];
  readonly ends: number[];
  readonly held: number[];
  /** Each line's first run, and at the end the number of runs. */
  readonly ofLine: number[];
}

function runsOf({ width, values }: Plane<ArrayLike<number>>): Runs {
  const runs: Runs = { starts: [], ends: [], held: [], ofLine: [0] };
  for (let line = 0; line < values.length; line += width) {
    for (let start = 0, end = 1; start < width; start = end++) {
      const value = values[line + start];
      while (end < width && values[line + end] === value) end++;
      if (!value) continue;
      runs.starts.push(start);
      runs.ends.push(end);
      runs.held.push(value);
    }
    runs.ofLine.push(runs.starts.length);
  }
  return runs;
}

/** `reach` is 1 where runs that meet at a corner are joined. */
function joinLines(
  { starts, ends, held, ofLine }: Runs,
  sets: Sets,
  line: number,
  other: number,
  reach: number,
): void {
  let first = ofLine[other];
  for (let run = ofLine[line]; run < ofLine[line + 1]; run++) {
    while (first < ofLine[other + 1] && ends[first] + reach <= starts[run]) first++;
    for (let next = first; next < ofLine[other + 1] && starts[next] < ends[run] + reach; next++)
      if (held[next] === held[run]) sets.join(run, next);
  }
}

/** Numbers the connected parts of each value but 0, in the order of their first pixels. Corners connect where `diagonal`. */
export function connectedParts(plane: Plane<ArrayLike<number>>, diagonal = true): Parts {
  const { depth, height, width } = plane;
  const runs = runsOf(plane);
  const { starts, ends, held, ofLine } = runs;
  const lines = ofLine.length - 1;
  const sets = new Sets(starts.length);
  const reach = Number(diagonal);
  for (let line = 0; line < lines; line++) {
    const row = line % height;
    if (row > 0) joinLines(runs, sets, line, line - 1, reach);
    for (let r = Math.max(0, row - reach); line >= height && r <= Math.min(height - 1, row + reach); r++)
      joinLines(runs, sets, line, line - height + r - row, reach);
  }

  const values = new Int32Array(plane.values.length);
  const labels = new Int32Array(starts.length);
  const parts: { value: number; area: number; first: number[]; last: number[] }[] = [];
  for (let line = 0; line < lines; line++) {
    const [slice, row] = [Math.floor(line / height), line % height];
    for (let run = ofLine[line]; run < ofLine[line + 1]; run++) {
      const root = sets.find(run);
      if (root === run)
        labels[run] = parts.push({ value: held[run], area: 0, first: [slice, row, width], last: [0, 0, 0] });
      const part = parts[labels[root] - 1];
      part.area += ends[run] - starts[run];
      part.first[1] = Math.min(part.first[1], row);
      part.first[2] = Math.min(part.first[2], starts[run]);
      part.last[0] = slice;
      part.last[1] = Math.max(part.last[1], row);
      part.last[2] = Math.max(part.last[2], ends[run] - 1);
      values.fill(labels[root], line * width + starts[run], line * width + ends[run]);
    }
  }
  return { depth, height, width, values, parts };
}

/** Gives each part the label that `labels` has at its index. */
export function relabelled({ depth, height, width, values }: Labels, labels: ArrayLike<number>): Labels {
  const changed = new Int32Array(values.length);
  for (let i = 0; i < values.length; i++) if (values[i]) changed[i] = labels[values[i] - 1];
  return { depth, height, width, values: changed };
}
