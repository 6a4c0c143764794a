import * as Plot from '@observablehq/plot';
import { COLOURS, chart, type Panel, type Stroke, strokeOf } from './svg.js';

export const curve = (
  x: readonly number[],
  y: readonly number[],
  stroke: Stroke,
  strokeWidth = 2,
): Plot.Markish =>
  Plot.line(x, { x: (at) => at, y: (_, i) => y[i], ...strokeOf(stroke), strokeWidth, clip: true });

/** The mean, with two standard deviations on either side. */
export function band(
  x: readonly number[],
  { mean, deviation }: Record<'mean' | 'deviation', readonly number[]>,
  colour: string,
): Plot.Markish[] {
  const edge = (sign: number) => (_: number, i: number) => mean[i] + 2 * sign * deviation[i];
  return [
    Plot.areaY(x, { x: (at) => at, y1: edge(-1), y2: edge(1), fill: colour, fillOpacity: 0.2, clip: true }),
    curve(x, mean, { colour }),
  ];
}

/** Curves behind the observed points, from −`reach` to `reach` upward. */
export const curveChart = (
  marks: Plot.Markish[],
  observed: Record<'x' | 'y', readonly number[]>,
  reach: number,
): Panel =>
  chart({
    width: 290,
    height: 190,
    marginBottom: 24,
    marginLeft: 32,
    marginTop: 8,
    x: { label: null, ticks: 5 },
    y: { label: null, ticks: 5, domain: [-reach, reach] },
    marks: [
      ...marks,
      Plot.dot(observed.x, {
        x: (at) => at,
        y: (_, i) => observed.y[i],
        r: 3,
        fill: COLOURS.black,
        clip: true,
      }),
    ],
  });
