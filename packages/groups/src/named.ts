import { Group } from './group.js';

type Grid = readonly number[];

/**
 * Shifts of an image.
 * @example const group = p1([64, 64]);
 */
export const p1 = (grid: Grid): Group => Group.of('p1', grid);
/**
 * Shifts and the half turn.
 * @example const group = p2([64, 64]);
 */
export const p2 = (grid: Grid): Group => Group.of('p2', grid);
/**
 * Shifts and the left-right mirror.
 * @example const group = pm([64, 64]);
 */
export const pm = (grid: Grid): Group => Group.of('pm', grid);
/**
 * Shifts and the mirror in the diagonal.
 * @example const group = cm([64, 64]);
 */
export const cm = (grid: Grid): Group => Group.of('cm', grid);
/**
 * Shifts, and mirrors along both axes.
 * @example const group = pmm([64, 64]);
 */
export const pmm = (grid: Grid): Group => Group.of('pmm', grid);
/**
 * Shifts, and mirrors in both diagonals.
 * @example const group = cmm([64, 64]);
 */
export const cmm = (grid: Grid): Group => Group.of('cmm', grid);
/**
 * Shifts and quarter turns.
 * @example const group = p4([64, 64]);
 */
export const p4 = (grid: Grid): Group => Group.of('p4', grid);
/**
 * Shifts, quarter turns and mirrors.
 * @example const group = p4m([64, 64]);
 */
export const p4m = (grid: Grid): Group => Group.of('p4m', grid);
/**
 * Shifts and third turns of a hexagonal grid.
 * @example const group = p3([64, 64]);
 */
export const p3 = (grid: Grid): Group => Group.of('p3', grid);
/**
 * p3 with mirrors across the lines of the grid.
 * @example const group = p3m1([64, 64]);
 */
export const p3m1 = (grid: Grid): Group => Group.of('p3m1', grid);
/**
 * p3 with mirrors along the lines of the grid.
 * @example const group = p31m([64, 64]);
 */
export const p31m = (grid: Grid): Group => Group.of('p31m', grid);
/**
 * Shifts and sixth turns of a hexagonal grid.
 * @example const group = p6([64, 64]);
 */
export const p6 = (grid: Grid): Group => Group.of('p6', grid);
/**
 * p6 with all six mirrors.
 * @example const group = p6m([64, 64]);
 */
export const p6m = (grid: Grid): Group => Group.of('p6m', grid);
/**
 * Shifts of a signal.
 * @example const group = line([128]);
 */
export const line = (grid: Grid): Group => Group.of('line', grid);
/**
 * Shifts of a signal, and its reversal.
 * @example const group = lineMirror([128]);
 */
export const lineMirror = (grid: Grid): Group => Group.of('lineMirror', grid);
/**
 * Shifts of a volume.
 * @example const group = volume([32, 32, 32]);
 */
export const volume = (grid: Grid): Group => Group.of('volume', grid);
/**
 * Shifts and the cube's 24 turns.
 * @example const group = cube([32, 32, 32]);
 */
export const cube = (grid: Grid): Group => Group.of('cube', grid);
/**
 * Shifts and the cube's 48 turns and mirrors.
 * @example const group = cubeMirror([32, 32, 32]);
 */
export const cubeMirror = (grid: Grid): Group => Group.of('cubeMirror', grid);
