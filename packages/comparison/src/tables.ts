import { shortest } from '@gsub/support/internal';
import type { Analysis } from './analysis.js';
import { levelsIn } from './design.js';

type Cell = string | number;
type Columns = Record<string, string[] | number[]>;

interface Tables {
  readonly groups: {
    group: string;
    replicates: number;
    objects: number;
    distance: number;
    p: number;
    q: number;
  }[];
  readonly features: {
    group: string;
    feature: string;
    effect: number;
    low: number;
    high: number;
    p: number;
    q: number;
  }[];
  readonly profiles: Columns;
  /** The rows of each CSV file, with its headings first. */
  readonly files: Record<string, Cell[][]>;
}

/** A number that cannot be given is an empty cell. */
const cellOf = (value: Cell): Cell =>
  typeof value === 'string' || Number.isInteger(value)
    ? value
    : Number.isNaN(value)
      ? ''
      : shortest(Math.fround(value));

const fileOf = (rows: readonly Record<string, Cell>[]): Cell[][] => [
  Object.keys(rows[0]),
  ...rows.map((row) => Object.values(row).map(cellOf)),
];

function fileOfColumns(columns: readonly (readonly [string, readonly Cell[]])[]): Cell[][] {
  return [
    columns.map(([heading]) => heading),
    ...columns[0][1].map((_, i) => columns.map(([, cells]) => cellOf(cells[i]))),
  ];
}

/** The conditions that have one value in each replicate, and then its number of objects. */
function replicateColumns({
  objects,
  question,
  design: { replicates },
  features,
}: Analysis): [string, string[] | number[]][] {
  const named = [question.by, question.replicate, question.dose].filter((own) => own !== undefined);
  const conditions = [...new Map([...objects.conditions, ...named].map((own) => [own.name, own])).values()];
  const isTaken = (name: string): boolean =>
    name === 'objects' || features.some((feature) => feature.name === name);
  return [
    ...conditions
      .filter((own) => replicates.every((replicate) => levelsIn(own, replicate.objects).size === 1))
      .map(({ name, cells }): [string, string[]] => [
        isTaken(name) ? `table_${name}` : name,
        replicates.map((replicate) => cells[replicate.objects[0]]),
      ]),
    ['objects', replicates.map((replicate) => replicate.objects.length)],
  ];
}

export function tablesOf(analysis: Analysis): Tables {
  const { design, outcomes } = analysis;
  const groups = outcomes.map(({ group, distance, p, q }) => {
    const own = design.groups.get(group) as readonly number[];
    return {
      group,
      replicates: own.length,
      objects: own.reduce((sum, i) => sum + design.replicates[i].objects.length, 0),
      distance,
      p,
      q,
    };
  });
  const features = outcomes.flatMap(({ group, effects }) =>
    effects.map(({ feature, effect, low, high, p, q }) => ({
      group,
      feature: feature.name,
      effect,
      low,
      high,
      p,
      q,
    })),
  );
  const first = replicateColumns(analysis);
  const [profiles, shares] = [false, true].map((areShares) => [
    ...first,
    ...analysis.features
      .filter(({ kind }) => (kind === 'share') === areShares)
      .map(({ name, values, medians = values }): [string, number[]] => [name, Array.from(medians)]),
  ]);
  const files = {
    'groups.csv': fileOf(groups),
    'features.csv': fileOf(features),
    'profiles.csv': fileOfColumns(profiles),
    'clusters.csv': fileOfColumns(shares),
  };
  return { groups, features, profiles: Object.fromEntries(profiles), files };
}
