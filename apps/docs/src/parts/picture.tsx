import type { VNode } from 'vue';

function paint(canvas: unknown, side: number, values?: Float32Array): void {
  if (!(canvas instanceof HTMLCanvasElement)) return;
  const pixels = new ImageData(side, side);
  for (let i = 0; values && i < pixels.data.length; i++)
    pixels.data[i] = 255 * (i % 4 === 3 ? 1 : values[3 * (i >> 2) + (i % 4)]);
  canvas.getContext('2d')?.putImageData(pixels, 0, 0);
}

/** A square colour image. Other attributes go to its canvas. */
export const picture = (
  label: string,
  side: number,
  values?: Float32Array,
  attributes: object = {},
): VNode => (
  <canvas
    role="img"
    aria-label={label}
    width={side}
    height={side}
    ref={(canvas) => paint(canvas, side, values)}
    {...attributes}
  />
);

/** Bars up and down from a line, with `reach` at the top. Those that `isLit` refuses are faint. */
export function bars(
  label: string,
  values: ArrayLike<number>,
  reach: readonly [number, number],
  isLit: (index: number) => boolean = () => true,
): VNode {
  const [low, high] = reach;
  const level = (value: number): number =>
    2 + (56 * (high - Math.max(low, Math.min(high, value)))) / (high - low);
  const step = 232 / values.length;
  return (
    <svg role="img" aria-label={label} viewBox="0 0 240 60" fill="currentColor">
      {Array.from(values, (value, i) => (
        <rect
          x={4 + step * (i + 0.1)}
          width={step * 0.8}
          y={Math.min(level(0), level(value))}
          height={Math.max(0.5, Math.abs(level(value) - level(0)))}
          opacity={isLit(i) ? 1 : 0.2}
        />
      ))}
    </svg>
  );
}

export const polyline = (x: readonly number[], y: ArrayLike<number>): string =>
  x.map((at, i) => `${at.toFixed(1)},${y[i].toFixed(1)}`).join(' ');
