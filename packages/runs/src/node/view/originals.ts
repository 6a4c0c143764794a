// Windows on a run's own files, for the page that is served.
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type Display, Recent, type Shot, tileOf, type Wanted, windowOn } from '@gsub/atlas/internal';
import { type LoadOptions, type Picture, scaledAlone } from '@gsub/datasets/internal';
import { openPictureFinder, type PictureFinder } from '@gsub/datasets/node/internal';
import {
  channelsOf,
  gridOf,
  isFloat,
  isVolume,
  pick,
  shapeOn,
  sizeOf,
  zerosLike,
} from '@gsub/support/internal';
import type { RunFolder } from '../../explore/stored/run-folder.js';
import { DATA_OPTIONS } from '../../options/common.js';
import { readSource } from '../source.js';

/** A larger window is sent with fewer pixels than it has. */
const [LONGEST_SIDE, MOST_VALUES] = [1024, 2 ** 23];

/** The window of every slice, with each `step` × `step` pixels as one. */
function binned(picture: Picture, { top, left, height, width }: Shot, step: number): Picture {
  const [grid, channels] = [gridOf(picture.shape), channelsOf(picture.shape)];
  const [fullHeight, fullWidth] = grid.slice(-2);
  const [rows, columns] = [height, width].map((side) => Math.ceil(side / step));
  const shape = shapeOn([...grid.slice(0, -2), rows, columns], channels);
  const values = zerosLike(picture.values, sizeOf(shape));
  const rounded = isFloat(values) ? Number : Math.round;
  for (let pixel = 0; pixel < values.length / channels; pixel++) {
    const [slice, row, column] = [
      Math.floor(pixel / (rows * columns)),
      step * (Math.floor(pixel / columns) % rows),
      step * (pixel % columns),
    ];
    const [down, across] = [Math.min(step, height - row), Math.min(step, width - column)];
    const corner = ((slice * fullHeight + top + row) * fullWidth + left + column) * channels;
    for (let k = 0; k < channels; k++) {
      let sum = 0;
      for (let y = 0; y < down; y++)
        for (let x = 0; x < across; x++) sum += picture.values[corner + (y * fullWidth + x) * channels + k];
      values[pixel * channels + k] = rounded(sum / (down * across));
    }
  }
  return { ...picture, shape, values };
}

export class Originals {
  private finder?: Promise<PictureFinder>;
  private readonly found = new Recent<string, ReturnType<PictureFinder['find']>>(3);
  private readonly explored: number;

  constructor(
    private readonly folder: RunFolder,
    private readonly display: Display,
  ) {
    this.explored = statSync(join(folder.path, 'objects.npz')).mtimeMs;
  }

  /** `name` is a field's, or an image's. A text says why there is none. */
  async shotOf(name: string, wanted: Wanted): Promise<Shot | string> {
    try {
      this.finder ??= this.open();
      const finder = await this.finder;
      const { picture, modified } = await this.found.get(name, () => finder.find(name));
      const grid = gridOf(picture.shape);
      const window = windowOn(grid[grid.length - 2], grid[grid.length - 1], wanted);
      const values =
        (isVolume(picture.shape) ? grid[0] : 1) * window.height * window.width * channelsOf(picture.shape);
      const step = Math.ceil(
        Math.max(window.height / LONGEST_SIDE, window.width / LONGEST_SIDE, Math.sqrt(values / MOST_VALUES)),
      );
      const part = binned(picture, window, step);
      return {
        ...window,
        tile: tileOf(scaledAlone(part, this.folder.run.data.preparation), part.shape, this.display),
        isOriginal: true,
        note:
          modified > this.explored
            ? 'This file is newer than the run, and may no longer be what was explored.'
            : undefined,
      };
    } catch (error) {
      this.found.delete(name);
      return `This is a stored picture, since the file cannot be shown: ${(error as Error).message.replace(/\.$/, '').replaceAll('`', '')}.`;
    }
  }

  async close(): Promise<void> {
    await (await this.finder?.catch(() => undefined))?.close();
  }

  private async open(): Promise<PictureFinder> {
    const { flags: stored, preparation } = this.folder.run.data;
    const source = readSource(this.folder.path, stored);
    if (!source) throw new Error('the run does not say where its images are');
    if (preparation.recipe || /^[\w-]+$/.test(source.data)) throw new Error('the images were generated');
    if (!existsSync(source.data) && !/[*?[{]/.test(source.data)) throw new Error(`${source.data} is gone`);
    const options: LoadOptions = pick(source.flags, DATA_OPTIONS);
    return openPictureFinder(source.data, {
      ...options,
      labels: undefined,
      labelColumn: undefined,
      masks: options.masks && existsSync(options.masks) ? options.masks : undefined,
      like: preparation,
    });
  }
}
