import { Group } from './group.js';

type Grid = readonly number[];

/** Shifts of an image. */
export const p1 = (grid: Grid): Group => Group.of('p1', grid);
/** Shifts and the half turn. */
export const p2 = (grid: Grid): Group => Group.of('p2', grid);
/** Shifts and the left-right mirror. */
export const pm = (grid: Grid): Group => Group.of('pm', grid);
/** Shifts and the mirror in the diagonal. */
export const cm = (grid: Grid): Group => Group.of('cm', grid);
/** Shifts, and mirrors along both axes. */
export const pmm = (grid: Grid): Group => Group.of('pmm', grid);
/** Shifts, and mirrors in both diagonals. */
export const cmm = (grid: Grid): Group => Group.of('cmm', grid);
/** Shifts and quarter turns. */
export const p4 = (grid: Grid): Group => Group.of('p4', grid);
/** Shifts, quarter turns and mirrors. */
export const p4m = (grid: Grid): Group => Group.of('p4m', grid);
/** Shifts and third turns of a hexagonal grid. */
export const p3 = (grid: Grid): Group => Group.of('p3', grid);
/** p3 with mirrors across the lines of the grid. */
export const p3m1 = (grid: Grid): Group => Group.of('p3m1', grid);
/** p3 with mirrors along the lines of the grid. */
export const p31m = (grid: Grid): Group => Group.of('p31m', grid);
/** Shifts and sixth turns of a hexagonal grid. */
export const p6 = (grid: Grid): Group => Group.of('p6', grid);
/** p6 with all six mirrors. */
export const p6m = (grid: Grid): Group => Group.of('p6m', grid);
/** Shifts of a signal. */
export const line = (grid: Grid): Group => Group.of('line', grid);
/** Shifts of a signal, and its reversal. */
export const lineMirror = (grid: Grid): Group => Group.of('lineMirror', grid);
/** Shifts of a volume. */
export const volume = (grid: Grid): Group => Group.of('volume', grid);
/** Shifts and the cube's 24 turns. */
export const cube = (grid: Grid): Group => Group.of('cube', grid);
/** Shifts and the cube's 48 turns and mirrors. */
export const cubeMirror = (grid: Grid): Group => Group.of('cubeMirror', grid);
