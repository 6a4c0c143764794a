import type { Element } from './element.js';
import type { Group, SubgroupOptions } from './group.js';

type Layer = Partial<Record<'kernel' | 'width', number>>;

/**
 * Nested subgroups G₀ ≥ G₁ ≥ … ≥ G_L, one step for each subsampling layer of a network.
 * @example
 * const { groups } = new Chain(p4m([64, 64]), [{ stride: 2 }, { stride: 32, fibre: [] }]);
 */
export class Chain {
  readonly groups: readonly Group[];

  /** Each step is relative to the group before it. */
  constructor(group: Group, steps: readonly SubgroupOptions[]) {
    const groups = [group];
    // A model's stages serve as steps, and also say how wide their layers are.
    for (const { kernel: _, width: __, ...step } of steps as readonly (SubgroupOptions & Layer)[])
      groups.push(groups[groups.length - 1].subgroup(step));
    this.groups = groups;
  }

  /** The digits of `g`: a coset for each step, so that g = cosets[0] · cosets[1] ⋯ rest (the paper's equation 14). */
  split(g: Element): { cosets: Element[]; rest: Element } {
    if (!this.groups[0].has(g))
      throw new RangeError(`split: ${JSON.stringify(g)} is not in ${this.groups[0]}.`);
    const cosets: Element[] = [];
    let rest = g;
    for (const subgroup of this.groups.slice(1)) {
      const parts = subgroup.split(rest);
      cosets.push(parts.representative);
      rest = parts.rest;
    }
    return { cosets, rest };
  }

  /** The element whose digits are `cosets` (equation 13). */
  join(cosets: readonly Element[]): Element {
    if (cosets.length !== this.groups.length - 1) {
      throw new RangeError(
        `join: the chain has ${this.groups.length - 1} steps, but got ${cosets.length} cosets.`,
      );
    }
    return this.groups[0].mul(...cosets);
  }
}
