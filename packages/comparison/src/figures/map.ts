import { principalAxes } from '@gsub/analysis/internal';
import { chart, Plot, row } from '@gsub/report/internal';
import type { Analysis } from '../analysis.js';
import { centreOf, less } from '../space.js';
import { FAINT, type Figure, PALETTE, SYMBOLS, shownGroups, symbolKey } from './figure.js';

export function mapFigure(analysis: Analysis): Figure | undefined {
  const {
    space: { points },
    design: { replicates, groups, batch },
  } = analysis;
  if (points.length < 3 || points[0].length < 2) return undefined;
  const centre = centreOf(points);
  const { values, vectors } = principalAxes(points, centre);
  const total = values.reduce((a, b) => a + b);
  const shown = shownGroups(analysis, PALETTE.length);
  const key = shown.map((name, i) => ({ name, colour: PALETTE[i], symbol: SYMBOLS[i] }));
  const others = { name: 'others', colour: FAINT, symbol: SYMBOLS[0] };
  const dots = points
    .map((point, i) => {
      const [x, y] = [0, 1].map((axis) =>
        less(point, centre).reduce((sum, value, j) => sum + value * vectors[axis][j], 0),
      );
      return { x, y, ...(key[shown.indexOf(replicates[i].group)] ?? others) };
    })
    .sort((a, b) => Number(b.colour === FAINT) - Number(a.colour === FAINT));
  const axisOf = (axis: number): Plot.ScaleOptions => ({
    label: `principal component ${axis + 1} (${Math.round((100 * values[axis]) / total) || 0}% of the variance)`,
    labelAnchor: 'center',
    labelArrow: false,
    nice: true,
    ticks: 6,
  });
  const plot = chart({
    width: 460,
    height: 400,
    marginLeft: 64,
    inset: 8,
    x: axisOf(0),
    y: axisOf(1),
    color: { type: 'identity' },
    symbol: { type: 'identity' },
    marks: [
      Plot.frame(),
      Plot.dot(dots, {
        x: 'x',
        y: 'y',
        r: 5,
        fill: 'colour',
        symbol: 'symbol',
        stroke: '#fff',
        strokeWidth: 0.8,
      }),
    ],
  });
  return {
    name: 'replicates',
    caption: `Each replicate's profile${batch ? `, less the controls of its ${batch.name}` : ''}, in standard deviations of the control's objects. The axes were found without the groups.`,
    panel: row([plot, symbolKey(shown.length < groups.size ? [...key, others] : key)]),
  };
}
