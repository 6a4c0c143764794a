import type { Workspace } from '@gsub/arrays/internal';
import type { AnyGroup } from '../motions.js';
import { AngleBank } from './plane/angle-bank.js';
import { Polar } from './plane/polar.js';
import type { Bank, Sampler } from './spectrum.js';
import type { Geometry } from './templates.js';
import { RotationBank } from './volume/rotation-bank.js';
import { Shells } from './volume/shells.js';

export interface Method {
  readonly Sampler: new (space: Workspace, geometry: Geometry) => Sampler;
  readonly Bank: new (space: Workspace, motions: AnyGroup, rows: number, count: number) => Bank;
  /** The most objects that are surveyed and learnt from, and the most templates. */
  readonly surveyed: number;
  readonly sample: number;
  readonly templates: number;
  readonly rounds: number;
}

/** By the number of axes. */
const METHODS: Record<number, Method> = {
  2: { Sampler: Polar, Bank: AngleBank, surveyed: 300, sample: 4000, templates: 128, rounds: 7 },
  3: { Sampler: Shells, Bank: RotationBank, surveyed: 100, sample: 1000, templates: 96, rounds: 4 },
};

export function methodFor(shape: readonly number[]): Method {
  const method = METHODS[shape.length - 1];
  if (method) return method;
  throw new RangeError(`Templates are for images and volumes, and not for the shape [${shape.join(', ')}].`);
}
