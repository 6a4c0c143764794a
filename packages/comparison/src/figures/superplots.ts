// SuperPlots (Lord et al., 2020): the objects faint, and the replicates bold.
import { Random } from '@gsub/random';
import { chart, Plot, row } from '@gsub/report/internal';
import { mean, quantile, range } from '@gsub/support/internal';
import type { Analysis } from '../analysis.js';
import type { Feature } from '../features.js';
import { distinct } from '../report/distinct.js';
import {
  axisTitle,
  FAINT,
  type Figure,
  findingsOrLeading,
  PALETTE,
  SYMBOLS,
  short,
  shownGroups,
  spread,
  symbolKey,
  widthOf,
} from './figure.js';

const [MOST_PLOTS, MOST_GROUPS, MOST_OBJECTS] = [6, 10, 300];

export const SUPERPLOT_KEY: string = `Faint dots are objects, up to ${MOST_OBJECTS} of each group and without the outer hundredth. Bold symbols are the replicates' medians, and a bar is their mean. The measures were chosen as the most different, which flatters them.`;

/** The first of each leading group, then the second of each, and so on. */
export function leadingFeatures(analysis: Analysis): Feature[] {
  const lists = findingsOrLeading(analysis, MOST_PLOTS).map(({ effects }) =>
    effects.filter(({ feature, effect }) => feature.family && Number.isFinite(effect)),
  );
  const inTurn = range(lists[0].length).flatMap((rank) => lists.flatMap((effects) => effects[rank] ?? []));
  return distinct(inTurn, MOST_PLOTS).map(({ feature }) => feature);
}

function superPlot(feature: Feature, analysis: Analysis): Figure['panel'] {
  const { replicates, groups, batch } = analysis.design;
  const shown = shownGroups(analysis, MOST_GROUPS);
  const names = shown.map((group) => short(group));
  const isPaired = analysis.outcomes.some((outcome) => outcome.isPaired);
  const kindOf = (i: number): string =>
    isPaired ? replicates[i].unit.replaceAll('\n', ' ') : replicates[i].batch;
  const kinds = [...new Set(shown.flatMap((group) => groups.get(group)?.map(kindOf) ?? []))];
  const hasKey = (isPaired || batch) && kinds.length > 1 && kinds.length < PALETTE.length;
  const random = new Random('superplot');

  const members = shown.map((group) => groups.get(group) as readonly number[]);
  const bold = members.flatMap((own, x) =>
    own.map((i, place) => {
      const kind = hasKey ? kinds.indexOf(kindOf(i)) : 0;
      return {
        x: x + 0.5 * ((place + 0.5) / own.length - 0.5),
        y: feature.values[i],
        colour: PALETTE[kind + 1],
        symbol: SYMBOLS[kind],
      };
    }),
  );
  const { objects } = feature;
  const all = members.flatMap((own, x) =>
    objects
      ? spread(
          own.flatMap((i) => replicates[i].objects),
          MOST_OBJECTS,
        ).map((object) => ({ x: x + random.uniform(-0.36, 0.36), y: objects[object] }))
      : [],
  );
  const finite = all.map(({ y }) => y).filter(Number.isFinite);
  const [low, high] = [0.005, 0.995].map((share) => quantile(finite, share));
  const means = members.map((own, x) => ({
    x1: x - 0.4,
    x2: x + 0.4,
    y: mean(own.map((i) => feature.values[i])),
  }));

  const pitch = shown.length > 3 ? 66 : 80;
  const isSlanted = widthOf(names) > pitch - 4;
  const marginBottom = isSlanted ? 36 + 0.6 * widthOf(names) : 44;
  const marginLeft = Math.max(72, isSlanted ? 0.8 * widthOf(names.slice(0, 1)) - pitch / 2 + 8 : 0);
  const plot = chart({
    width: marginLeft + 16 + pitch * shown.length,
    height: 270 + marginBottom,
    marginLeft,
    marginBottom,
    x: {
      domain: [-0.5, shown.length - 0.5],
      ticks: range(shown.length),
      tickFormat: (x: number) => names[x],
      tickRotate: isSlanted ? -35 : 0,
      label: short(analysis.question.by.name),
      labelAnchor: 'center',
      labelArrow: false,
      line: true,
    },
    y: {
      label: axisTitle(feature),
      labelAnchor: 'center',
      labelArrow: false,
      nice: true,
      line: true,
      ticks: 6,
    },
    color: { type: 'identity' },
    symbol: { type: 'identity' },
    marks: [
      Plot.dot(
        all.filter(({ y }) => y >= low && y <= high),
        { x: 'x', y: 'y', r: 1.3, fill: FAINT },
      ),
      Plot.ruleY(means, { x1: 'x1', x2: 'x2', y: 'y', strokeWidth: 2 }),
      Plot.dot(bold, {
        x: 'x',
        y: 'y',
        r: bold.length > 30 * shown.length ? 2.5 : 4.5,
        fill: 'colour',
        symbol: 'symbol',
        stroke: '#fff',
        strokeWidth: 0.8,
      }),
    ],
  });
  return hasKey
    ? row(
        [
          plot,
          symbolKey(kinds.map((name, kind) => ({ name, colour: PALETTE[kind + 1], symbol: SYMBOLS[kind] }))),
        ],
        0,
      )
    : plot;
}

export const superPlots = (analysis: Analysis): Figure[] =>
  leadingFeatures(analysis).map((feature, i) => ({
    name: `superplot-${i + 1}`,
    caption: `${feature.title}.`,
    panel: superPlot(feature, analysis),
  }));
