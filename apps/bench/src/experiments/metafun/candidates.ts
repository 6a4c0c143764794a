import type { MetaFunClassifierConfig } from '@gsub/metafun';
import { Random } from '@gsub/random';
import { range } from '../../numbers.js';
import type { Settings } from '../experiment.js';

/** Settings that a model might be trained with. */
export interface Candidate {
  readonly config: Omit<MetaFunClassifierConfig, 'inputs'>;
  readonly learningRate: number;
}

const PENALISED = { dropout: 0.1, orthogonalityPenalty: 2e-3, l2Penalty: 1e-8, labelSmoothing: 0.1 };

/** The small scale chooses among these. */
export const QUICK: readonly Candidate[] = [
  { config: { layers: 1, dropout: 0.1 }, learningRate: 2e-3 },
  { config: { layers: 1, ...PENALISED, stepSize: 1 }, learningRate: 4e-3 },
  { config: { layers: 2, ...PENALISED }, learningRate: 2e-3 },
];

type Row = [
  iterations: number,
  layers: number,
  keyLayers: number,
  width: number,
  initial: MetaFunClassifierConfig['initial'],
  learningRate: number,
  stepSize: number,
  dropout: number,
  orthogonalityPenalty: number,
  l2Penalty: number,
  labelSmoothing: number,
];

function candidateOf(row: Row, inputs: number): Candidate {
  const [
    iterations,
    layers,
    keyLayers,
    width,
    initial,
    learningRate,
    stepSize,
    dropout,
    orthogonalityPenalty,
    l2Penalty,
    labelSmoothing,
  ] = row;
  const keys = new Array(keyLayers).fill(inputs);
  return {
    config: {
      iterations,
      layers,
      keys,
      width,
      initial,
      stepSize,
      dropout,
      orthogonalityPenalty,
      l2Penalty,
      labelSmoothing,
    },
    learningRate,
  };
}

/** The thesis's table 3.5: miniImageNet with 1 and 5 shots, and then tieredImageNet. */
const PUBLISHED: Record<'attention' | 'kernel', Row[]> = {
  attention: [
    [2, 3, 2, 64, 'zero', 8.56e-5, 0.1, 0.397, 3.28e-3, 1.32e-10, 0.2],
    [5, 2, 2, 128, 'constant', 3.71e-5, 10, 0.075, 1.56e-3, 2.6e-10, 0.2],
    [3, 2, 1, 128, 'constant', 5.55e-5, 1, 0.123, 1.37e-3, 1.92e-9, 0.1],
    [5, 3, 1, 128, 'constant', 5.78e-5, 1, 0.223, 2.58e-3, 1.63e-9, 0],
  ],
  kernel: [
    [3, 3, 2, 64, 'zero', 4.21e-5, 0.1, 0.424, 2.69e-3, 1.19e-9, 0.2],
    [6, 2, 2, 64, 'parametric', 8.6e-5, 0.1, 0.359, 2.73e-4, 1.68e-9, 0.2],
    [4, 2, 1, 64, 'parametric', 8.01e-5, 0.1, 0.115, 1.06e-4, 4.9e-9, 0.1],
    [4, 3, 1, 128, 'zero', 4.5e-5, 0.1, 0.148, 7.33e-3, 6.22e-9, 0.1],
  ],
};

/** Those for tieredImageNet, where the data's name says so. */
export const published = (
  { data = '' }: Settings,
  pooling: 'attention' | 'kernel',
  shots: number,
  inputs: number,
): Candidate => candidateOf(PUBLISHED[pooling][2 * Number(/tiered/i.test(data)) + Number(shots > 1)], inputs);

/** 64 draws from the thesis's table 3.4. */
export const searched = (inputs: number): Candidate[] =>
  range(64).map((draw) => {
    const random = new Random('search').fork(draw);
    const among = <T>(...choices: T[]): T => choices[random.integer(choices.length)];
    const power = (low: number, high: number): number => 10 ** random.uniform(low, high);
    return candidateOf(
      [
        among(2, 3, 4, 5, 6),
        among(2, 3),
        among(1, 2),
        among(64, 128),
        among('zero', 'constant', 'parametric'),
        power(-5, -4),
        among(0.1, 1, 10),
        random.uniform(0, 0.5),
        power(-4, -2),
        power(-10, -8),
        among(0, 0.1, 0.2),
      ],
      inputs,
    );
  });
