import { PointGroup, type Representation } from '@gsub/groups';

/** Fields of one kind. In a map's channels each component has a run of `count`, one for each field. */
export interface Block {
  readonly name: string;
  readonly representation: Representation;
  readonly count: number;
  /** A field's components, and how many of them each frame of the grid keeps. The frames of a regular field share its components out, and those of any other have all. */
  readonly size: number;
  readonly width: number;
  readonly isRegular: boolean;
  /** Whether the group only reorders its components, so that any function of one number may be applied to each. */
  readonly isPermuted: boolean;
  /** The same for equal representations. */
  readonly key: string;
}

export function blockOf(
  symmetry: PointGroup,
  name: string,
  representation: Representation,
  count: number,
): Block {
  const size = representation[0].length;
  const isRegular = name === 'regular';
  const entries = representation.flat(2).map((entry) => Math.round(1e6 * entry) / 1e6);
  const isPermuted = entries.every((entry) => entry === 0 || entry === 1);
  return {
    name: isPermuted && size === 1 ? 'scalar' : name,
    representation,
    count,
    size,
    width: isRegular ? symmetry.orientations / 4 : size,
    isRegular,
    isPermuted,
    key: `${symmetry} ${isRegular ? name : entries}`,
  };
}

/**
 * What a steerable map holds at each point: so many fields of each kind. The kind says how a field's numbers change when the image turns.
 * @example
 * const type = FieldType.regular(dihedral(8), 4).plus(FieldType.vector(dihedral(8), 1));
 */
export class FieldType {
  /** The numbers at each point, over all the fields. */
  readonly size: number;
  /** @internal */
  readonly blocks: readonly Block[];
  /** @internal A map's last axis. */
  readonly channels: number;

  /** @internal Fields of one kind are brought together, where that kind first comes. */
  constructor(
    readonly symmetry: PointGroup,
    blocks: readonly Block[],
  ) {
    const byKey = new Map<string, Block>();
    for (const block of blocks) {
      const earlier = byKey.get(block.key);
      byKey.set(block.key, earlier ? { ...earlier, count: earlier.count + block.count } : block);
    }
    this.blocks = [...byKey.values()];
    this.size = blocks.reduce((sum, { size, count }) => sum + size * count, 0);
    this.channels = blocks.reduce((sum, { width, count }) => sum + width * count, 0);
  }

  /** A number that does not change, as a grey level or a logit. */
  static scalar(symmetry: PointGroup, count = 1): FieldType {
    return ofOneKind('scalar', symmetry, count, () => symmetry.irreducible(0));
  }

  /** Two numbers, down and right, that turn with the image. */
  static vector(symmetry: PointGroup, count = 1): FieldType {
    return ofOneKind('vector', symmetry, count, () => symmetry.matrices);
  }

  /** A number for each member of the group: one filter's response at every orientation. These make the best hidden layers. */
  static regular(symmetry: PointGroup, count = 1): FieldType {
    return ofOneKind('regular', symmetry, count, () => symmetry.regular());
  }

  /** Numbers that turn `frequency` times as fast as the image. At 2 they are an axis with no direction. See `PointGroup.irreducible`. */
  static irreducible(symmetry: PointGroup, frequency: number, count = 1, isOdd = false): FieldType {
    const name = frequency === 1 ? 'vector' : `${isOdd ? 'odd ' : ''}frequency-${frequency}`;
    return ofOneKind(name, symmetry, count, () => symmetry.irreducible(frequency, isOdd));
  }

  /** The fields of both, as `concatenate` joins them. */
  plus(other: FieldType): FieldType {
    if (other?.symmetry?.name !== this.symmetry.name)
      throw new RangeError(`plus: ${this} and ${other} are not fields of one group.`);
    return new FieldType(this.symmetry, [...this.blocks, ...other.blocks]);
  }

  equals(other: FieldType): boolean {
    const { blocks } = this;
    return (
      other.blocks.length === blocks.length &&
      other.blocks.every(({ key, count }, i) => key === blocks[i].key && count === blocks[i].count)
    );
  }

  /** Such as "4 regular + 1 vector of D8". */
  toString(): string {
    return `${this.blocks.map(({ count, name }) => `${count} ${name}`).join(' + ')} of ${this.symmetry}`;
  }
}

export function assertSymmetry(call: string, symmetry: PointGroup): void {
  if (!(symmetry instanceof PointGroup))
    throw new TypeError(`${call}: expected a group such as dihedral(8), but got ${symmetry}.`);
  if (symmetry.orientations % 4 !== 0)
    throw new RangeError(
      `${call}: ${symmetry} lacks the grid's quarter turns. Use 4, 8, 12, 16 or another multiple of 4 orientations.`,
    );
}

function ofOneKind(
  name: string,
  symmetry: PointGroup,
  count: number,
  representation: () => Representation,
): FieldType {
  assertSymmetry('FieldType', symmetry);
  if (!Number.isInteger(count) || count < 1)
    throw new RangeError(`FieldType: the count must be a positive whole number, but got ${count}.`);
  return new FieldType(symmetry, [blockOf(symmetry, name, representation(), count)]);
}

export function assertType(call: string, what: string, type: FieldType): void {
  if (!(type instanceof FieldType))
    throw new TypeError(
      `${call}: ${what} must be a FieldType, such as FieldType.regular(dihedral(8), 4), but got ${type}.`,
    );
}
