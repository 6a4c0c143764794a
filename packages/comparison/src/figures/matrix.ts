import { chart, column, Plot, row } from '@gsub/report/internal';
import { averageLinkage, type Merge } from '@gsub/statistics/internal';
import { mean, range } from '@gsub/support/internal';
import type { Analysis } from '../analysis.js';
import { lengthOf, less } from '../space.js';
import { colourKey, type Figure, leadingOutcomes, short, spread, widthOf } from './figure.js';

const MOST_ROWS = 40;

/** The groups, or where there are only two, their replicates. */
function rowsOf(analysis: Analysis): { name: string; point: readonly number[] }[] {
  const { outcomes, question, design, space } = analysis;
  if (outcomes.length === 1)
    return spread(range(design.replicates.length), MOST_ROWS).map((i) => ({
      name: `${design.replicates[i].group} ${design.replicates[i].unit
        .split('\n')
        .filter((part, place, all) => all.indexOf(part) === place)
        .join(' ')}`,
      point: space.points[i],
    }));
  return [
    { name: question.control, point: space.weights.map(() => 0) },
    ...leadingOutcomes(analysis, MOST_ROWS - 1).map(({ group, shift }) => ({ name: group, point: shift })),
  ];
}

/** A tree's lines, each from one height and row to another. */
function linesOf(tree: Merge, order: readonly number[]): number[][] {
  const rowOf = ({ items, parts }: Merge): number =>
    parts.length > 0 ? mean(parts.map(rowOf)) : order.indexOf(items[0]);
  return tree.parts.flatMap((part) => [
    [part.height, rowOf(part), tree.height, rowOf(part)],
    [tree.height, rowOf(part), tree.height, rowOf(tree)],
    ...linesOf(part, order),
  ]);
}

export function matrixFigure(analysis: Analysis): Figure | undefined {
  const rows = rowsOf(analysis);
  if (rows.length < 3) return undefined;
  const distances = rows.map((a) => rows.map((b) => lengthOf(less(a.point, b.point))));
  const tree = averageLinkage(distances);
  const { items: order } = tree;
  const names = order.map((i) => short(rows[i].name));
  const side = rows.length * Math.max(14, Math.min(44, 400 / rows.length));
  const margin = 16 + widthOf(names);
  const color = { scheme: 'cividis', domain: [0, Math.max(1e-9, ...distances.flat())] } as const;
  const axis = {
    domain: range(rows.length),
    tickFormat: (i: number) => names[i],
    tickSize: 0,
    label: null,
    padding: 0.03,
  };
  const size = { height: side + margin, marginTop: 0, marginBottom: margin };
  const cells = order.flatMap((a, y) => order.map((b, x) => ({ x, y, distance: distances[a][b] })));
  const matrix = chart({
    ...size,
    width: side + margin,
    marginLeft: 0,
    marginRight: margin,
    x: { ...axis, tickRotate: -90 },
    y: { ...axis, axis: 'right' },
    color,
    marks: [Plot.cell(cells, { x: 'x', y: 'y', fill: 'distance' })],
  });
  const branches = chart({
    ...size,
    width: 80,
    marginLeft: 2,
    marginRight: 0,
    x: { domain: [tree.height, 0], axis: null },
    y: { domain: [rows.length - 0.5, -0.5], axis: null },
    marks: [Plot.link(linesOf(tree, order), { x1: '0', y1: '1', x2: '2', y2: '3' })],
  });
  return {
    name: 'similarity',
    caption: `The distances between the ${analysis.outcomes.length > 1 ? 'groups' : 'replicates'}, up to ${MOST_ROWS} of them, clustered by average linkage. Dark is alike.`,
    panel: column([row([branches, matrix], 2), colourKey(color, 'distance (deviations of control objects)')]),
  };
}
