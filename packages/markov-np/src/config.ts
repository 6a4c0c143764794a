import type { Seed } from '@gsub/random';
import { checkSettings } from '@gsub/support/internal';
import { checkObservedRange } from '@gsub/train/internal';
import { HEADS } from './set-encoders.js';

export interface NeuralProcessConfig {
  /** The size of each x. */
  inputs: number;
  /** The size of each y. */
  outputs: number;
  /**
   * `'paper'` has the thesis's networks, and makes its sizes the defaults: a transformer, width 128, 80 frequencies and
   * 7 transitions. The default, `'fast'`, learns in minutes.
   */
  preset?: 'fast' | 'paper';
  /** Default `'deep-set'`. A `'transformer'` costs the square of the number of points. */
  encoder?: 'deep-set' | 'transformer';
  /** The hidden layers of the flows' networks. Default 64. */
  width?: number;
  /** The hidden layers of the encoder and of inference. Default 64. */
  encoderWidth?: number;
  /** The size of each transition's latent variable. Default 32. */
  latents?: number;
  /** Fourier features of x, at normally distributed frequencies. They suit x of about −2 to 2. Default 16, and 0 for none. */
  frequencies?: number;
  /** Their standard deviation, in cycles for each unit of x. Raise it for functions with finer detail. Default 1. */
  frequencyScale?: number;
  /** The fewest and the most points of a task that training observes. It predicts the rest. Default [2, 50]. */
  observed?: readonly [number, number];
  seed?: Seed;
}

export interface MarkovNeuralProcessConfig extends NeuralProcessConfig {
  /** Default 4. */
  transitions?: number;
  /** Default `'spline'`. */
  flow?: 'spline' | 'linear';
  /** Of each spline. Default 10. */
  bins?: number;
}

export const PROCESS_OPTIONS = {
  inputs: 'needed count',
  outputs: 'needed count',
  preset: ['fast', 'paper'],
  encoder: ['deep-set', 'transformer'],
  width: 'count',
  encoderWidth: 'count',
  latents: 'count',
  frequencies: 'count from 0',
  frequencyScale: 'positive',
  observed: 'any',
  seed: 'any',
} as const;

const DEFAULTS = {
  fast: { encoder: 'deep-set', width: 64, frequencies: 16, transitions: 4 },
  paper: { encoder: 'transformer', width: 128, frequencies: 80, transitions: 7 },
} as const;

export function resolve(config: MarkovNeuralProcessConfig): Required<MarkovNeuralProcessConfig> {
  const call = 'MarkovNeuralProcess';
  checkSettings(call, config, {
    ...PROCESS_OPTIONS,
    transitions: 'count',
    flow: ['spline', 'linear'],
    bins: 'count',
  });
  const { inputs, outputs, preset = 'fast', encoderWidth = 64, latents = 32, frequencyScale = 1 } = config;
  const usual = DEFAULTS[preset];
  const { encoder = usual.encoder, width = usual.width, frequencies = usual.frequencies } = config;
  const {
    observed = [2, 50],
    transitions = usual.transitions,
    flow = 'spline',
    bins = 10,
    seed = 0,
  } = config;
  checkObservedRange(call, observed);
  if (bins < 2) throw new RangeError(`${call}: a spline needs at least 2 bins.`);
  if (encoder === 'transformer' && encoderWidth % HEADS !== 0)
    throw new RangeError(
      `${call}: the transformer has ${HEADS} heads, which must divide encoderWidth ${encoderWidth}.`,
    );
  return {
    inputs,
    outputs,
    preset,
    encoder,
    width,
    encoderWidth,
    latents,
    frequencies,
    frequencyScale,
    observed,
    transitions,
    flow,
    bins,
    seed,
  };
}
