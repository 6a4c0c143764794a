/** [length, channels] */
export type SignalShape = readonly [number, number];
/** [height, width, channels] */
export type ImageShape = readonly [number, number, number];
/** [depth, height, width, channels] */
export type VolumeShape = readonly [number, number, number, number];
/** One item: a grid of one to three axes, and then its channels. */
export type Shape = SignalShape | ImageShape | VolumeShape;

export const gridOf = (shape: readonly number[]): number[] => shape.slice(0, -1);

export const channelsOf = (shape: readonly number[]): number => shape[shape.length - 1];

export const shapeOn = (grid: readonly number[], channels: number): Shape =>
  [...grid, channels] as readonly number[] as Shape;

export const isVolume = (shape: readonly number[]): shape is VolumeShape => shape.length === 4;

/** A value for each axis of a grid, as for three axes. The missing ones come first, and have `fill`. */
export const inThreeAxes = (values: readonly number[], fill: number): number[] => [
  ...new Array<number>(3 - values.length).fill(fill),
  ...values,
];

/** The index of each point on the grid's edge, once. */
export function edgePoints(grid: readonly number[]): number[] {
  const [depth, height, width] = inThreeAxes(grid, 1);
  const isEnd = (index: number, size: number, axis: number): boolean =>
    axis >= 3 - grid.length && (index === 0 || index === size - 1);
  const edge: number[] = [];
  for (let line = 0; line < depth * height; line++) {
    const isWhole = isEnd(Math.floor(line / height), depth, 0) || isEnd(line % height, height, 1);
    for (let c = 0; c < width; c += isWhole ? 1 : Math.max(1, width - 1)) edge.push(line * width + c);
  }
  return edge;
}

/** What to call one item in a message. */
export const nounOf = (shape: readonly number[]): string =>
  ({ 2: 'signal', 4: 'volume' })[shape.length] ?? 'image';

/** Every point of a box, in row-major order, starting from `origin`. */
export function boxPoints(
  shape: readonly number[],
  origin: readonly number[] = shape.map(() => 0),
): number[][] {
  return shape.reduce<number[][]>(
    (points, size, axis) =>
      points.flatMap((point) => Array.from({ length: size }, (_, i) => [...point, origin[axis] + i])),
    [[]],
  );
}
