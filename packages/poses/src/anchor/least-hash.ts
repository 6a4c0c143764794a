import { Workspace } from '@gsub/arrays/internal';
import { type Element, type Group, permutation } from '@gsub/groups';
import { joinRows } from '@gsub/support/internal';

type Anchor = { pose: Element; symmetries: []; view: Float32Array };
type Search = (image: Float32Array, into: Float32Array) => Anchor | undefined;

const searches = new WeakMap<Group, { length: number; version: number; search: Search }>();

function searchFor(group: Group, length: number): Search {
  const space = new Workspace();
  const { leastHash } = space.kernels;
  if (!leastHash) return () => undefined;
  const { order, matrices } = group.fibre;
  const positions = group.order / order;
  const turns = space.table(
    joinRows(
      Int32Array,
      matrices.map((_, h) => permutation(group, group.at(h))),
    ),
  );
  const sizes = space.table(Int32Array.from(group.shape));
  const [words, view, scratch] = [length, length, 4 * (positions + 4)].map(
    (count) => space.matrix(Math.ceil(count / 8), 8).at,
  );
  return (image, into) => {
    space.floats.set(image, words);
    const index = leastHash(
      4 * words,
      length / positions,
      turns,
      order,
      sizes,
      group.shape.length,
      positions,
      4 * scratch,
      4 * view,
    );
    if (index < 0) return undefined;
    into.set(space.floats.subarray(view, view + length));
    return { pose: group.at(index), symmetries: [], view: into };
  };
}

/** An image's `canonicalForm`, where a kernel can tell it: one view alone has the least hash. */
export function quickAnchor(group: Group, image: Float32Array, into: Float32Array): Anchor | undefined {
  let known = searches.get(group);
  if (known?.length !== image.length || known.version !== Workspace.version) {
    known = { length: image.length, version: Workspace.version, search: searchFor(group, image.length) };
    searches.set(group, known);
  }
  return known.search(image, into);
}
