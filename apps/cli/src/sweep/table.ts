import { type Result, readResult } from './job.js';
import type { Label, Point } from './plan.js';

export interface Row {
  readonly labels: Point['labels'];
  /** The folders of the finished runs. */
  readonly runs: readonly string[];
  /** Over the seeds. `std` is the sample standard deviation, which one run lacks. */
  readonly scores: Readonly<Record<string, { mean: number; std?: number }>>;
}

function spread(values: readonly number[]): Row['scores'][string] {
  const mean = values.reduce((a, b) => a + b) / values.length;
  const squares = values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  return values.length > 1 ? { mean, std: Math.sqrt(squares / (values.length - 1)) } : { mean };
}

/** One row for each point of the grid without its seed. */
export function summarise(out: string, points: readonly Point[]): Row[] {
  const cells = new Map<string, { labels: Point['labels']; finished: [string, Result][] }>();
  for (const {
    labels: { seed: _, ...labels },
    job,
  } of points) {
    const cell = cells.get(JSON.stringify(labels)) ?? { labels, finished: [] };
    const result = readResult(out, job);
    if (result) cell.finished.push([job.run, result]);
    cells.set(JSON.stringify(labels), cell);
  }
  return [...cells.values()].map(({ labels, finished }) => ({
    labels,
    runs: finished.map(([run]) => run),
    scores: Object.fromEntries(
      Object.keys(finished[0]?.[1].scores ?? {}).map((name) => [
        name,
        spread(finished.map(([, { scores }]) => scores[name])),
      ]),
    ),
  }));
}

export function toCells(rows: readonly Row[]): Label[][] {
  const axes = Object.keys(rows[0].labels);
  const names = [...new Set(rows.flatMap(({ scores }) => Object.keys(scores)))];
  const short = (value?: number): Label => (value === undefined ? '' : Number(value.toPrecision(6)));
  return [
    [...axes, 'runs', ...names.flatMap((name) => [`${name}_mean`, `${name}_std`]), 'folders'],
    ...rows.map(({ labels, runs, scores }) => [
      ...axes.map((axis) => labels[axis]),
      runs.length,
      ...names.flatMap((name) => [short(scores[name]?.mean), short(scores[name]?.std)]),
      runs.join(' '),
    ]),
  ];
}
