import type { MetaFun } from '@gsub/metafun';
import * as Plot from '@observablehq/plot';
import { curve, curveChart } from '../../figures/curves.js';
import { COLOURS, type Panel, row, titled } from '../../figures/svg.js';
import { range } from '../../numbers.js';
import { type Line, numbersOf } from '../tasks.js';

async function meanAfter(
  model: MetaFun,
  observed: Line,
  query: number[],
  iterations: number,
): Promise<number[]> {
  const { mean, deviation } = await model.predict(observed, query, { iterations });
  deviation.dispose();
  return numbersOf(mean);
}

const REACH = 5.5;

const truthOf = ({ x, y }: Line): Plot.Markish => curve(x, y, { colour: COLOURS.black, dashed: true }, 1);

/** The thesis's figure 3.3: the prediction after each iteration, from faint to strong. */
export async function iterationsPanel(model: MetaFun, observed: Line, truth: Line): Promise<Panel> {
  const { iterations } = model.config;
  const marks = [truthOf(truth)];
  for (const done of range(iterations + 1)) {
    const opacity = Math.round(40 + (215 * done) / iterations).toString(16);
    const mean = await meanAfter(model, observed, truth.x, done);
    marks.push(curve(truth.x, mean, { colour: COLOURS.blue + opacity }, done === iterations ? 2.2 : 1.2));
  }
  return curveChart(marks, observed, REACH);
}

/** The thesis's figure 3.1, for a model whose representation is its prediction: one update, in four steps. */
export async function updatePanels(model: MetaFun, observed: Line, truth: Line): Promise<Panel> {
  const [before, after] = [
    await meanAfter(model, observed, truth.x, 1),
    await meanAfter(model, observed, truth.x, 2),
  ];
  const atPoints = await meanAfter(model, observed, observed.x, 1);
  const current = curve(truth.x, before, { colour: COLOURS.blue });
  const errors = (from: (i: number) => number): Plot.Markish =>
    Plot.ruleX(range(atPoints.length), {
      x: (i) => observed.x[i],
      y1: from,
      y2: (i) => from(i) + observed.y[i] - atPoints[i],
      stroke: COLOURS.red,
      strokeWidth: 2,
    });
  const update = curve(
    truth.x,
    after.map((value, i) => value - before[i]),
    { colour: COLOURS.red },
  );
  const steps: [string, Plot.Markish[]][] = [
    ['The current prediction', [truthOf(truth), current]],
    ['Local updates', [current, errors((i) => atPoints[i])]],
    ['Pooled into a function', [errors(() => 0), update]],
    [
      'Applied',
      [
        truthOf(truth),
        curve(truth.x, before, { colour: `${COLOURS.blue}50` }),
        curve(truth.x, after, { colour: COLOURS.blue }),
      ],
    ],
  ];
  return row(
    steps.map(([title, marks], i) =>
      titled(title, curveChart(marks, i === 2 ? { x: [], y: [] } : observed, REACH)),
    ),
  );
}
