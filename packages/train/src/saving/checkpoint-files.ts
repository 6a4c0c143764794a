import type { HostTensors } from '../host-tensor.js';
import type { Checkpoint } from '../trainer.js';
import { encodeSafetensors } from './safetensors.js';

export const STATE_FILE = 'state.safetensors';
export const METRICS_FILE = 'metrics.jsonl';

/** One line of `metrics.jsonl`. */
export interface Metric {
  readonly step: number;
  readonly loss: number;
  readonly learningRate: number;
}

export const metricLines = (metrics: readonly Metric[]): string =>
  metrics.map((metric) => `${JSON.stringify(metric)}\n`).join('');

const prefixed = (prefix: string, tensors: HostTensors): HostTensors =>
  Object.fromEntries(Object.entries(tensors).map(([name, tensor]) => [prefix + name, tensor]));

/** The state file repeats the weights, so that one rename commits the whole checkpoint. */
export function stateFile({ step, weights, optimiser }: Checkpoint): Uint8Array {
  const state = {
    ...prefixed('model.', weights),
    ...prefixed('optimiser.', optimiser),
    // Also as a tensor, because Python's safetensors drops the metadata unless asked to keep it.
    step: { shape: [1], values: Int32Array.of(step) },
  };
  return encodeSafetensors(state, { step: String(step) });
}
