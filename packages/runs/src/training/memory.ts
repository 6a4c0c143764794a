import { machineMemory, shrunk } from '@gsub/datasets/internal';
import { channelsOf, gridOf, isVolume, nounOf, plural, type Shape, sizeOf } from '@gsub/support/internal';
import type { BuildOptions } from '../kinds/network.js';

/** Of the wasm heap's 4 GB. */
const HEAP = 3 * 2 ** 30;
/** The tables of each voxel's neighbours, and the copies of a volume while it is prepared and its pose is found. */
const BYTES_PER_VOXEL = 300;

/** About how many floats a step holds for each voxel of its batch. */
function floatsPerVoxel(
  { model = 'gae', group = 'cubeMirror', preset, trunk, channels }: BuildOptions,
  shape: Shape,
): number {
  const isShared =
    trunk === 'group' || model === 'gconvae' || (preset === 'paper' && !trunk && model.endsWith('gae'));
  const fibre = isShared ? ({ cube: 24, cubeMirror: 48 }[group as string] ?? 1) : 1;
  const width = (channels ?? (fibre > 1 ? 4 : 16)) * fibre;
  const isLight = model.endsWith('gae') && preset !== 'paper' && !isShared;
  return 12 * channelsOf(shape) + width * (isLight ? 0.5 : 5);
}

/** Fewer volumes make a step than images do. */
export const batchSizeOf = (shape: Shape): number | undefined =>
  isVolume(shape) ? Math.max(2, Math.min(8, Math.floor(2 ** 18 / sizeOf(gridOf(shape))))) : undefined;

/** The least that any model needs for each pixel of an image in its batch. */
const LEAST_BYTES_PER_PIXEL = 64;

/** Refuses items that a training step could not hold, and says what it could. */
export function assertRoom(shape: Shape, options: BuildOptions): void {
  const grid = gridOf(shape);
  const batch = options.batchSize ?? batchSizeOf(shape) ?? 16;
  const perPoint = isVolume(shape)
    ? BYTES_PER_VOXEL + 4 * batch * floatsPerVoxel(options, shape)
    : LEAST_BYTES_PER_PIXEL * batch;
  const bytes = sizeOf(grid) * perPoint;
  const room = Math.min(HEAP, machineMemory() / 2);
  if (bytes <= room) return;
  const gigabytes = (count: number): number => Number((count / 1e9).toPrecision(2));
  throw new RangeError(
    `A step on ${plural(batch, nounOf(shape))} of ${grid.join('×')} needs ${isVolume(shape) ? 'about' : 'over'} ${gigabytes(bytes)} GB, and there is room for ${gigabytes(room)}. ` +
      (isVolume(shape) ? `A \`size\` of ${shrunk(grid, room / bytes)} would fit.` : 'Give a smaller `size`.'),
  );
}
