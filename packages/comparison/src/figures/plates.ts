import { rowNumber, rowOf, wellAt, wellOf } from '@gsub/fields/internal';
import { chart, column, Plot, row, titled } from '@gsub/report/internal';
import { profileOf } from '@gsub/statistics/internal';
import { groupBy, quantile, range } from '@gsub/support/internal';
import type { Analysis } from '../analysis.js';
import { axisTitle, colourKey, type Figure, short } from './figure.js';
import { leadingFeatures } from './superplots.js';

const MOST_PLATES = 12;
/** The rows and columns of the usual plates. */
const FORMATS = [
  [2, 3],
  [4, 6],
  [8, 12],
  [16, 24],
  [32, 48],
];

export function plateFigure(analysis: Analysis): Figure | undefined {
  const {
    objects,
    question: { by, control },
    design: { well, plate },
    features,
  } = analysis;
  const feature = [...leadingFeatures(analysis), ...features].find((own) => own.objects);
  if (!well || !feature?.objects) return undefined;
  const spellings = new Map([...new Set(well.cells)].map((cell) => [cell, wellOf(cell)]));
  const keyOf = (object: number): string | undefined => {
    const name = spellings.get(well.cells[object]);
    return name && `${plate?.cells[object] ?? ''}\n${name}`;
  };
  const members = [...groupBy(range(objects.count), keyOf).values()];
  const { medians } = profileOf(feature.objects, members);
  const wells = members.map(([first], i) => {
    const name = spellings.get(well.cells[first]) as string;
    const isControl = members[i].every((object) => by.cells[object] === control);
    return {
      plate: plate?.cells[first] ?? '',
      y: rowNumber(rowOf(name)) as number,
      x: Number(name.slice(-2)),
      value: medians[i],
      isControl,
    };
  });
  const [rows, columns] = FORMATS.find(([down, across]) =>
    wells.every(({ y, x }) => y <= down && x <= across),
  ) as number[];
  const finite = medians.filter(Number.isFinite);
  if (finite.length < 2) return undefined;
  const [low, high] = [
    quantile(finite, 0.01),
    -quantile(
      finite.map((value) => -value),
      0.01,
    ),
  ];
  const color = { scheme: 'viridis', domain: [low, high > low ? high : low + 1], clamp: true } as const;
  const pitch = Math.min(26, 400 / columns);
  const every = Math.ceil(16 / pitch);
  const axisOf = (count: number) => ({
    domain: range(count, 1),
    ticks: range(count, 1).filter((i) => (i - 1) % every === 0),
    tickSize: 0,
    label: null,
  });
  const all = [...groupBy(wells, (own) => own.plate)];
  const panels = all.slice(0, MOST_PLATES).map(([name, own]) =>
    titled(
      short(name),
      chart({
        width: 32 + pitch * columns,
        height: 26 + pitch * rows,
        marginLeft: 28,
        marginRight: 4,
        marginTop: 22,
        marginBottom: 4,
        x: { ...axisOf(columns), axis: 'top' },
        y: { ...axisOf(rows), tickFormat: (y: number) => rowOf(wellAt(String(y), '1') as string) },
        color,
        marks: [
          Plot.frame(),
          Plot.cell(own, { x: 'x', y: 'y', fill: 'value' }),
          Plot.dot(
            own.filter(({ isControl }) => isControl),
            { x: 'x', y: 'y', r: pitch / 7, fill: '#fff', stroke: '#222', strokeWidth: 1 },
          ),
        ],
      }),
    ),
  );
  const lines = range(Math.ceil(panels.length / 2)).map((i) => row(panels.slice(2 * i, 2 * i + 2), 16));
  return {
    name: 'plates',
    caption: `The median of ${feature.title} in each well${all.length > MOST_PLATES ? `, on the first ${MOST_PLATES} plates` : ''}. A dot marks the control. Look for edges, rows and gradients.`,
    panel: column([...lines, colourKey(color, axisTitle(feature))]),
  };
}
