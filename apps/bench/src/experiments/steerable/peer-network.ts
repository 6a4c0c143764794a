import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { type HostTensor, warmCosine } from '@gsub/train';
import { peer } from '../../peers.js';

export type Family = 'escnn' | 'plain';

export interface PeerSettings {
  readonly family: Family;
  readonly network: 'classifier' | 'unet' | 'probe';
  readonly mirror: boolean;
  readonly orientations?: number;
  readonly channels: number;
  readonly classes?: number;
  readonly clipNorm?: number;
  readonly seed: number;
}

/** A network in peers/learner.py. */
export interface PeerNetwork {
  /** With gsub's schedule. */
  learn(steps: number, rate: number, batchAt: (step: number) => HostTensor[]): Promise<void>;
  apply(...inputs: HostTensor[]): Promise<Float32Array>;
}

export async function withPeerNetwork<T>(
  settings: PeerSettings,
  use: (network: PeerNetwork) => Promise<T>,
): Promise<T> {
  const kind = settings.family === 'escnn' ? 'escnn' : 'pytorch';
  const [python, ...args] = peer(kind, 'learner', JSON.stringify({ orientations: 8, ...settings }));
  const child = spawn(python, args, { stdio: ['pipe', 'pipe', 'inherit'] });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();

  async function send(arrays: readonly HostTensor[], rate?: number): Promise<void> {
    const header = `${JSON.stringify({ shapes: arrays.map(({ shape }) => shape), rate })}\n`;
    const bodies = arrays.map(({ values }) => new Uint8Array(Float32Array.from(values).buffer));
    if (!child.stdin.write(Buffer.concat([Buffer.from(header), ...bodies]))) await once(child.stdin, 'drain');
  }

  try {
    return await use({
      async learn(steps, rate, batchAt) {
        for (let step = 1; step <= steps; step++) await send(batchAt(step), warmCosine(rate)(step, steps));
      },
      async apply(...inputs) {
        await send(inputs);
        const { done, value } = await lines.next();
        if (done) throw new Error(`The ${settings.family} ${settings.network} stopped.`);
        return new Float32Array(new Uint8Array(Buffer.from(JSON.parse(value), 'base64')).buffer);
      },
    });
  } finally {
    child.kill();
  }
}
