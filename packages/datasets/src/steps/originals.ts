import { channelsOf, gridOf, type Shape, shapeOn } from '@gsub/support/internal';
import type { Picture, Values } from '../source.js';
import { groundOf } from './ground.js';
import { resample } from './resize.js';
import { Store } from './store.js';

/** No view needs more pixels than this along a side. */
const LONGEST = 448;

/** With `'detail if ragged'`, a set whose first images are this many of one size is taken to have one size. */
const TRIED = 200;

/** Holds images at their own sizes, beside the resized ones of a shelf. */
export class Originals {
  private readonly store = new Store();
  private readonly shapes: Shape[] = [];
  private readonly shrinks: number[] = [];

  private isRagged = false;
  private firstGrid?: string;

  constructor(private readonly onlyIfRagged: boolean) {}

  get areKept(): boolean {
    return this.isRagged || !this.onlyIfRagged;
  }

  add(picture: Picture): void {
    const { shape, values } = picture;
    if (!this.areKept && this.shapes.length >= TRIED) return;
    this.firstGrid ??= String(gridOf(shape));
    this.isRagged ||= String(gridOf(shape)) !== this.firstGrid;
    const shrink = Math.ceil(Math.max(...gridOf(shape)) / LONGEST);
    const grid = gridOf(shape).map((side) => Math.ceil(side / shrink));
    this.store.add(
      shrink === 1 ? values : new Float32Array(resample(values, shape, grid, shrink, groundOf(picture))),
    );
    this.shapes.push(shapeOn(grid, channelsOf(shape)));
    this.shrinks.push(shrink);
  }

  /** `shrink` is the file's pixels to one of these. The values are not to be written to. */
  get(index: number): { shape: Shape; values: Values; shrink: number } {
    return { shape: this.shapes[index], values: this.store.get(index), shrink: this.shrinks[index] };
  }
}
