import type { HostTensors } from '../host-tensor.js';
import type { Shard } from '../threads.js';

/** A shard whose examples lie in shared memory. That comes along only when it is new. */
export interface ShardMessage extends Omit<Shard, 'examples'> {
  readonly memory?: SharedArrayBuffer;
  readonly columns: readonly { name: string; shape: readonly number[]; length: number; isInt: boolean }[];
}

/** One end of the way to a worker. Cloning the examples into each message would leave garbage on both sides. */
export class ShardChannel {
  private memory = new SharedArrayBuffer(0);

  pack({ examples, share, seed }: Shard): ShardMessage {
    const columns = Object.entries(examples).map(([name, { shape, values }]) => ({
      name,
      shape,
      length: values.length,
      isInt: values instanceof Int32Array,
    }));
    const bytes = columns.reduce((sum, { length }) => sum + 4 * length, 0);
    const memory = bytes > this.memory.byteLength ? new SharedArrayBuffer(bytes) : undefined;
    const message = { columns, share, seed, memory };
    for (const [name, { values }] of Object.entries(this.examplesOf(message)))
      values.set(examples[name].values);
    return message;
  }

  examplesOf({ memory, columns }: ShardMessage): HostTensors {
    this.memory = memory ?? this.memory;
    let offset = 0;
    return Object.fromEntries(
      columns.map(({ name, shape, length, isInt }) => {
        const values = isInt
          ? new Int32Array(this.memory, offset, length)
          : new Float32Array(this.memory, offset, length);
        offset += 4 * length;
        return [name, { shape, values }];
      }),
    );
  }
}
