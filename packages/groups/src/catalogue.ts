import { Fibre } from './fibre.js';
import type { Matrix } from './matrix.js';

/** The 13 wallpaper groups that are translations extended by a fibre. The last five use a hexagonal grid. */
export type WallpaperName =
  'p1' | 'p2' | 'pm' | 'cm' | 'pmm' | 'cmm' | 'p4' | 'p4m' | 'p3' | 'p3m1' | 'p31m' | 'p6' | 'p6m';

/** The wallpaper groups, shifts of a line without and with its flip, and the cube's 1, 24 and 48 symmetries. */
export type GroupName = WallpaperName | 'line' | 'lineMirror' | 'volume' | 'cube' | 'cubeMirror';

/** Rows separated by semicolons, so that the table below reads as matrices. */
const parse = (text: string): Matrix => text.split(';').map((row) => row.trim().split(' ').map(Number));

const HALF_TURN = '-1 0; 0 -1';
const QUARTER_TURN = '0 -1; 1 0';
const LEFT_RIGHT = '1 0; 0 -1';
const TRANSPOSE = '0 1; 1 0';

// A hexagonal grid is stored in axial coordinates: each row lies half a step to the right of the one above.
const SIXTH_TURN = '0 -1; 1 1';
const THIRD_TURN = '-1 -1; 1 0';
const HEXAGONAL_LEFT_RIGHT = '1 0; -1 -1';
const HEXAGONAL_TOP_BOTTOM = '-1 0; 1 1';

const CUBE_TURNS = ['1 0 0; 0 0 -1; 0 1 0', '0 1 0; 0 0 1; 1 0 0'];

const GENERATORS: Record<GroupName, readonly string[]> = {
  p1: ['1 0; 0 1'],
  p2: [HALF_TURN],
  pm: [LEFT_RIGHT],
  cm: [TRANSPOSE],
  pmm: [HALF_TURN, LEFT_RIGHT],
  cmm: [HALF_TURN, TRANSPOSE],
  p4: [QUARTER_TURN],
  p4m: [QUARTER_TURN, LEFT_RIGHT],
  p3: [THIRD_TURN],
  p3m1: [THIRD_TURN, HEXAGONAL_LEFT_RIGHT],
  p31m: [THIRD_TURN, HEXAGONAL_TOP_BOTTOM],
  p6: [SIXTH_TURN],
  p6m: [SIXTH_TURN, HEXAGONAL_LEFT_RIGHT],
  line: ['1'],
  lineMirror: ['-1'],
  volume: ['1 0 0; 0 1 0; 0 0 1'],
  cube: CUBE_TURNS,
  cubeMirror: [...CUBE_TURNS, '1 0 0; 0 1 0; 0 0 -1'],
};

export const groupNames = Object.keys(GENERATORS) as readonly GroupName[];

const fibres = new Map<GroupName, Fibre>();

export function namedFibre(name: GroupName): Fibre {
  if (!groupNames.includes(name)) {
    throw new RangeError(`There is no group named "${name}". Choose from ${groupNames.join(', ')}.`);
  }
  const generators = GENERATORS[name].map(parse);
  const fibre = fibres.get(name) ?? new Fibre(generators[0].length, generators);
  fibres.set(name, fibre);
  return fibre;
}

const knownNames = new WeakMap<Fibre, GroupName | undefined>();

export function nameOf(fibre: Fibre): GroupName | undefined {
  const holds = (text: string): boolean => fibre.indexOf(parse(text)) >= 0;
  const fits = (name: GroupName): boolean =>
    GENERATORS[name].every(holds) && namedFibre(name).order === fibre.order;
  if (!knownNames.has(fibre)) knownNames.set(fibre, groupNames.find(fits));
  return knownNames.get(fibre);
}
