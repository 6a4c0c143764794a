// Whether `gsub compare` finds nothing where there is nothing, and what was planted where there is.
import { join } from 'node:path';
import { type Analysis, sentencesOf } from '@gsub/comparison/internal';
import type { TreatedWell } from '@gsub/datasets/node/internal';
import { Random } from '@gsub/random';
import { groupBy, mean, range } from '@gsub/support/internal';
import { type Experiment, type Figures, few, type Settings } from '../experiment.js';
import { type Screen, screenOf, type TrialOptions, trial, type Well } from './trials.js';

const LEVEL = 0.05;
const SITES = 2;
const PLATES = ['P1', 'P2', 'P3'];

/** Each is about one standard deviation of single cells, or a tenth of them. `named` is what should come first. */
const PLANTED = {
  shape: { change: { elongation: 0.2 }, named: /^(eccentricity|circularity|axis_|feret_|perimeter)/ },
  texture: { change: { grain: 0.03 }, named: /^(intensity_(std|max)_w1|correlation_)/ },
  'one channel': { change: { nuclei: 0.2 }, named: /^intensity_.*_w2$/ },
  'a tenth of the cells': { change: { rounded: 0.1 }, named: /^cluster_/ },
};

const shuffled = <T>(items: readonly T[], random: Random): T[] =>
  Array.from(random.permutation(items.length), (i) => items[i]);

/** The treatments go to random wells of each plate, edges and all. */
function layOut(settings: Settings, treatments: readonly string[]): TreatedWell[] {
  const random = new Random(settings.seed).fork('layout');
  return PLATES.flatMap((plate) =>
    shuffled(range(96), random)
      .slice(0, few(settings, 96, treatments.length > 1 ? 6 : 16))
      .map((place, i) => {
        const treatment = treatments[i % treatments.length];
        return {
          plate,
          row: Math.floor(place / 12),
          column: place % 12,
          conditions: { treatment },
          change: PLANTED[treatment as keyof typeof PLANTED]?.change,
        };
      }),
  );
}

/** `each` wells of a treatment from each of the plates. */
function draw(
  { wells }: Screen,
  treatment: string,
  plates: readonly string[],
  each: number,
  random: Random,
): Well[][] {
  const byPlate = groupBy(wells, (well) => (well.treatment === treatment ? well.plate : undefined));
  return plates.map((plate) => shuffled(byPlate.get(plate) as Well[], random).slice(0, each));
}

interface NullDesign extends TrialOptions {
  readonly plates: number;
  /** On each plate. */
  readonly wells: readonly [group: number, control: number];
  /** The group's wells keep only 5 to 15 of their 60 cells, as under a toxic drug. */
  readonly isThinned?: boolean;
  readonly trials?: number;
}

const NULL_DESIGNS: Readonly<Record<string, NullDesign>> = {
  'one plate': { plates: 1, wells: [6, 6] },
  'three plates': { plates: 3, wells: [2, 2] },
  'unequal wells': { plates: 1, wells: [4, 12], isThinned: true },
  'batch correction': { plates: 3, wells: [2, 2], clusters: 'corrected' },
  'fields for replicates': { plates: 1, wells: [6, 6], replicate: 'field', trials: 200 },
};

async function withNoEffect(
  screen: Screen,
  design: NullDesign,
  trials: number,
  random: Random,
): Promise<Record<string, number>> {
  const [own, controls] = design.wells;
  const thinned = (well: Well): Well =>
    design.isThinned
      ? { ...well, objects: shuffled(well.objects, random).slice(0, 5 + random.integer(11)) }
      : well;
  const rows: number[][] = [];
  for (const _ of range(trials)) {
    const drawn = draw(
      screen,
      'none',
      shuffled(PLATES, random).slice(0, design.plates),
      own + controls,
      random,
    );
    const group = drawn.flatMap((wells) => wells.slice(0, own)).map(thinned);
    const [{ p, effects }] = (
      await trial(
        screen,
        group,
        drawn.flatMap((wells) => wells.slice(own)),
        design,
      )
    ).outcomes;
    // A feature that is the same in every well has no interval to speak of.
    const varied = effects.filter(({ low, high }) => high > low);
    rows.push([
      Number(p < LEVEL),
      mean(varied.map((effect) => Number(effect.p < LEVEL))),
      mean(varied.map(({ low, high }) => Number(low <= 0 && high >= 0))),
    ]);
  }
  const [groups, features, coverage] = range(3).map((i) => mean(rows.map((row) => row[i])));
  return { 'groups found': groups, 'features found': features, coverage };
}

async function withPlanted(
  screen: Screen,
  treatment: keyof typeof PLANTED,
  wells: number,
  trials: number,
  random: Random,
): Promise<Record<string, number>> {
  const pairs: Analysis['outcomes'][] = [];
  for (const _ of range(trials)) {
    const plates = shuffled(PLATES, random).slice(0, 2);
    const [group, control] = [treatment, 'none'].map((own) =>
      draw(screen, own, plates, wells / 2, random).flat(),
    );
    const ways: TrialOptions[] = [{ clusters: 'corrected' }, { measuresAlone: true }];
    const analyses = await Promise.all(ways.map((way) => trial(screen, group, control, way)));
    pairs.push(analyses.map(({ outcomes }) => outcomes[0]));
  }
  const [found, byMeasures] = [0, 1].map((way) =>
    pairs.map((pair) => pair[way]).filter(({ p }) => p < LEVEL),
  );
  const named = found.filter(({ effects }) => PLANTED[treatment].named.test(effects[0].feature.name));
  return {
    power: found.length / trials,
    'named first': named.length / (found.length || 1),
    'power of the measures alone': byMeasures.length / trials,
  };
}

async function whenConfounded(
  screen: Screen,
  trials: number,
  random: Random,
): Promise<Record<string, number>> {
  const analyses: Analysis[] = [];
  for (const _ of range(trials)) {
    const [group, control] = draw(screen, 'none', shuffled(PLATES, random), 6, random);
    analyses.push(await trial(screen, group, control));
  }
  return {
    'said first': mean(
      analyses.map((analysis) => Number(/confounded with plate/.test(sentencesOf(analysis)[0]))),
    ),
    'given a p': mean(
      analyses.map(({ outcomes: [own] }) => Number([own, ...own.effects].some(({ p }) => !Number.isNaN(p)))),
    ),
  };
}

export const statistics: Experiment = async (settings) => {
  const { out, seed } = settings;
  const random = new Random(seed).fork('trials');
  const figures: Figures = {};
  const untreated = await screenOf(
    join(out, `untreated-${seed}`),
    layOut(settings, ['none']),
    `untreated/${seed}`,
    few(settings, SITES, 1),
  );
  for (const [name, design] of Object.entries(NULL_DESIGNS)) {
    console.error(`No effect, ${name}…`);
    figures[`no effect, ${name}`] = await withNoEffect(
      untreated,
      design,
      few(settings, design.trials ?? 1000, 1),
      random.fork(name),
    );
  }
  figures.confounded = await whenConfounded(untreated, few(settings, 100), random.fork('confounded'));
  const changes = Object.keys(PLANTED).slice(0, few(settings, Infinity, 1)) as (keyof typeof PLANTED)[];
  const treated = await screenOf(
    join(out, `treated-${seed}`),
    layOut(settings, ['none', ...changes]),
    `treated/${seed}`,
    few(settings, SITES, 1),
  );
  for (const name of changes) {
    console.error(`Planted: ${name}…`);
    for (const wells of [6, 12].slice(0, few(settings, 2, 1)))
      figures[`planted, ${name}, ${wells} wells`] = await withPlanted(
        treated,
        name,
        wells,
        few(settings, 100, 1),
        random.fork(name, wells),
      );
  }
  return figures;
};
