import { PlaneGroup } from '@gsub/groups';
import { argMax, range, Workspace } from '@gsub/support/internal';
import type { AnyGroup } from '../../frames/frames.js';
import { addUpright, Bank, type Turn } from './bank.js';
import { FREQUENCIES, PARTS, RINGS } from './polar.js';

const NEAREST = 6;

const upright = (spectrum: Float32Array, turn: Turn): Float32Array =>
  addUpright(new Float32Array(spectrum.length), spectrum, turn);

/** Turns the templates so that similar ones point the same way, and an object's pose does not jump from one to the next. */
export function agreeOnDirections(found: readonly Float32Array[], motions: AnyGroup): Float32Array[] {
  const rows = found[0].length / (2 * FREQUENCIES);
  const space = new Workspace();
  const all = new Bank(space, motions, rows, found.length).load(found);
  const one = new Bank(space, motions, rows, 1);
  const likeness = found.map((template) => all.match(template).scores);
  const fitted = (template: Float32Array, target: Float32Array): Float32Array =>
    upright(template, one.peak(0, one.load([target]).match(template).poses[0]));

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
        (total, other) => addUpright(total, templates[other], { angle: 0, flip: false }),
        new Float32Array(found[0].length) as Float32Array,
      );
      templates[i] = fitted(templates[i], sum);
    }
  }
  if (!(motions instanceof PlaneGroup)) return templates;

  // Then all together, so that they are longest from top to bottom.
  const lean = [0, 0];
  for (const template of templates) {
    const sign = Math.sign(template.subarray(0, RINGS).reduce((a, b) => a + b));
    for (let ring = 0; ring < Math.min(RINGS, rows / PARTS); ring++)
      for (const part of [0, 1]) lean[part] += sign * ring * template[(4 + part) * rows + ring];
  }
  return templates.map((template) =>
    upright(template, { angle: -Math.atan2(lean[1], lean[0]) / 2, flip: false }),
  );
}
