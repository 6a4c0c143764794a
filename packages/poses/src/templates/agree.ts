import { Workspace } from '@gsub/arrays/internal';
import { EuclideanGroup } from '@gsub/groups';
import { argMax, range } from '@gsub/support/internal';
import type { AnyGroup } from '../motions.js';
import type { Method } from './methods.js';
import type { Turn } from './spectrum.js';

const NEAREST = 6;

/** Turns the templates so that similar ones point the same way, and an object's pose does not jump from one to the next. */
export function agreeOnDirections(
  found: readonly Float32Array[],
  motions: AnyGroup,
  { Bank }: Method,
  rows: number,
): Float32Array[] {
  const space = new Workspace();
  const all = new Bank(space, motions, rows, found.length).load(found);
  const one = new Bank(space, motions, rows, 1);
  const likeness = found.map((template) => all.match(template));
  const upright = (spectrum: Float32Array, turn: Turn): Float32Array =>
    one.addUpright(new Float32Array(spectrum.length), spectrum, turn);
  const fitted = (template: Float32Array, target: Float32Array): Float32Array => {
    one.load([target]).match(template);
    return upright(template, one.turnOf(0));
  };

  // Along a maximum spanning tree, from the template that is most like the others.
  const templates = [...found];
  const root = argMax(likeness.map((row) => row.reduce((a, b) => a + b)));
  const parents = found.map(() => root);
  const links = likeness[root].with(root, -Infinity);
  for (const done = new Set([root]); done.size < found.length; ) {
    const next = argMax(links);
    templates[next] = fitted(templates[next], templates[parents[next]]);
    done.add(next);
    links[next] = -Infinity;
    for (const [other, value] of likeness[next].entries()) {
      if (done.has(other) || value <= links[other]) continue;
      links[other] = value;
      parents[other] = next;
    }
  }
  for (let pass = 0; pass < 3 && found.length > 1; pass++) {
    for (const [i, row] of likeness.entries()) {
      const nearest = range(found.length)
        .filter((other) => other !== i)
        .sort((a, b) => row[b] - row[a])
        .slice(0, NEAREST);
      const sum = nearest.reduce(
        (total, other) => total.map((value, k) => value + templates[other][k]),
        new Float32Array(found[0].length) as Float32Array,
      );
      templates[i] = fitted(templates[i], sum);
    }
  }
  if (!(motions instanceof EuclideanGroup)) return templates;

  const lean = one.leanOf(templates);
  return templates.map((template) => upright(template, lean));
}
