import { mean, range } from '../numbers.js';
import type { Experiment, Figures } from './experiment.js';

/** The thesis repeats each experiment so many times. */
const SEEDS = 5;

function summary(name: string, values: readonly number[]): [string, number][] {
  const centre = mean(values);
  const squares = values.reduce((sum, value) => sum + (value - centre) ** 2, 0);
  return [
    [name, centre],
    [`${name}Std`, Math.sqrt(squares / (values.length - 1))],
  ];
}

/** Each figure's mean, and beside it its standard deviation. */
export function averaged(all: readonly Figures[]): Figures {
  return Object.fromEntries(
    Object.entries(all[0]).flatMap(([name, first]): [string, Figures[string]][] => {
      const each = all.map((figures) => figures[name]);
      if (typeof first === 'number') return summary(name, each as number[]);
      return [[name, averaged(each as Figures[]) as Record<string, number>]];
    }),
  );
}

/** At the publication's scale, runs an experiment for five seeds. The first goes last, so that the pictures are its own. */
export const overSeeds =
  (experiment: Experiment): Experiment =>
  async (settings) => {
    if (settings.scale === 'small' || settings.trial) return experiment(settings);
    const all: Figures[] = [];
    for (const seed of range(SEEDS, settings.seed).reverse())
      all.push(await experiment({ ...settings, seed }));
    return averaged(all);
  };
