// Pictures of a run's objects, from the sheets that it keeps for its atlas.
import { type Pictures, SheetReader } from '@gsub/atlas/internal';
import type { Gallery } from '@gsub/comparison/internal';
import { decodeGreyJpeg } from '@gsub/datasets/node/internal';
import type { Templates } from '@gsub/poses';
import { motionsOf } from '@gsub/poses/internal';
import { edgePoints, gridOf, medianOf, range } from '@gsub/support/internal';
import { pictures as picturesStage } from '../../explore/stages/pictures.js';
import { pose } from '../../explore/stages/pose.js';
import type { RunFolder } from '../../explore/stored/run-folder.js';
import { fittedIn } from '../../explore/stored/stored-run.js';
import { poseOfRow } from '../../poses.js';
import type { Table } from '../../table/table.js';

/** A plane for each channel, from 0 to 1. A volume's slices follow one another. */
type Tile = readonly Float32Array[];

/** Linear along each axis, and `ground` beyond the tile. */
function valueAt(
  plane: Float32Array,
  grid: readonly number[],
  point: readonly number[],
  ground: number,
): number {
  let sum = 0;
  for (let corner = 0; corner < 2 ** grid.length; corner++) {
    let [at, weight, isInside] = [0, 1, true];
    for (let axis = 0; axis < grid.length; axis++) {
      const index = Math.floor(point[axis]) + ((corner >> axis) & 1);
      weight *= 1 - Math.abs(point[axis] - index);
      isInside &&= index >= 0 && index < grid[axis];
      at = at * grid[axis] + index;
    }
    sum += weight * (isInside ? plane[at] : ground);
  }
  return sum;
}

interface StoredGallery extends Gallery {
  /** The objects that have pictures, in the order that is quickest to read. */
  readonly order: readonly number[];
  asFound(object: number): Promise<{ grid: number[]; planes: Tile }>;
}

/** Undefined for a run that keeps no pictures. */
export function galleryOf(folder: RunFolder, table: Table): StoredGallery | undefined {
  const stored = folder.stage(picturesStage.name)?.fitted as Pictures | undefined;
  if (!stored) return undefined;
  const reader = new SheetReader(decodeGreyJpeg);
  const places = new Map(stored.pictured.map((object, place) => [object, place]));
  const tileOf = async (object: number): Promise<Tile> =>
    (await reader.tileIn(stored.found, places.get(object) as number)).planes.map((plane) =>
      Float32Array.from(plane, (level) => level / 255),
    );
  const { shape, pixelSize } = folder.run.data.preparation;
  const { depth, height, width } = stored.found;
  const grid = depth ? [depth, height, width] : [height, width];
  const step = Math.floor(gridOf(shape)[grid.length - 1] / width);
  const motions = motionsOf((fittedIn(folder.run.stages, pose) as Templates).group, shape);
  const [poses, sizes] = [table.rows('pose'), table.values('size')];
  const scales = table.find('scale')?.values as Float64Array | undefined;
  const edge = edgePoints(grid);
  return {
    unit: pixelSize ? 'µm' : 'pixels',
    order: stored.pictured,
    has: (object) => places.has(object),
    sizeOf: (object) => sizes[object] * (pixelSize ?? 1),
    asFound: async (object) => ({ grid, planes: await tileOf(object) }),
    async aligned(object, side, extent) {
      const { shift, matrix } = poseOfRow(motions, poses[object]);
      const reach = extent / (pixelSize ?? 1) / (scales?.[object] ?? 1) / side;
      // In a volume, the slice through the object's middle.
      const points = range(side * side).map((i) => {
        const [down, across] = [Math.floor(i / side), i % side].map(
          (index) => reach * (index - (side - 1) / 2),
        );
        return matrix.map(
          (row, axis) =>
            (shift[axis] + row[grid.length - 2] * down + row[grid.length - 1] * across + 0.5) / step - 0.5,
        );
      });
      return (await tileOf(object)).map((plane) => {
        const ground = medianOf(new Float64Array(edge.map((at) => plane[at])));
        return new Float32Array(points.map((point) => valueAt(plane, grid, point, ground) ** stored.gamma));
      });
    },
    gamma: stored.gamma,
  };
}
