import { join } from 'node:path';
import type { Examples, FitOptions, Trainable } from '@gsub/train';
import { fitRun } from '@gsub/train/node';
import * as tf from '@tensorflow/tfjs-core';
import type { Settings } from './experiment.js';

/** Trains in a run folder of its own for each scale, length and seed, and goes on from where that stands. */
export async function learn<Model extends Trainable>(
  { out, scale, seed, steps: asked }: Settings,
  name: string,
  model: Model,
  data: Examples,
  options: FitOptions,
): Promise<Model> {
  const steps = asked ?? options.steps;
  const [started, tenth] = [Date.now(), Math.ceil(steps / 10)];
  let losses: number[] = [];
  await fitRun(join(out, `${name}-${scale}-${steps}-${seed}`), model, data, {
    ...(scale === 'small' && { clipNorm: 1 }),
    checkpointEvery: 1000,
    ...options,
    steps,
    seed,
    existing: 'resume',
    onStep({ step, loss }) {
      losses.push(loss);
      if (step % tenth !== 0) return;
      const mean = losses.reduce((a, b) => a + b) / losses.length;
      console.error(
        `${name}: step ${step} of ${steps}, loss ${mean.toPrecision(3)}, ${Math.round((Date.now() - started) / 1000)} s`,
      );
      losses = [];
    },
  });
  return model;
}

/** A function at some places on a line. */
export interface Line {
  readonly x: number[];
  readonly y: number[];
}

/** A task on a line, as its first points and the rest. */
export function splitTask(tasks: Examples, index: number, observed: number): [Line, Line] {
  const { x, y } = tasks.batch([index]);
  const part = (from: number, to?: number): Line => ({
    x: [...x.values.slice(from, to)],
    y: [...y.values.slice(from, to)],
  });
  return [part(0, observed), part(observed)];
}

/** Reads a tensor, and disposes of it. */
export async function numbersOf(tensor: tf.Tensor): Promise<number[]> {
  const values = [...(await tensor.data())];
  tf.dispose(tensor);
  return values;
}

export const evenPlaces = (reach: number): number[] =>
  Array.from({ length: 161 }, (_, i) => reach * (i / 80 - 1));
