// A message on a pipe: the length of its JSON in four little-endian bytes, that JSON, and then its arrays' bytes in turn.
// The JSON is { lengths, body }. Within the body, { $bytes: i } stands for the ith array, and has a `type` where that holds numbers.

const NUMPY_TYPES: Readonly<Record<string, string>> = {
  Float32Array: 'float32',
  Float64Array: 'float64',
  Int32Array: 'int32',
};

/** JSON has no NaN or infinity. */
const numberOf = (value: number): number | object =>
  Number.isFinite(value) ? value : { $number: String(value) };

export function encodeFrame(body: object): Uint8Array[] {
  const arrays: Uint8Array[] = [];
  function replace(this: Record<string, unknown>, key: string, value: unknown): unknown {
    // A Buffer has been through its toJSON by now.
    const given = this[key];
    if (!ArrayBuffer.isView(given)) return typeof value === 'number' ? numberOf(value) : value;
    arrays.push(new Uint8Array(given.buffer, given.byteOffset, given.byteLength));
    return { $bytes: arrays.length - 1, type: NUMPY_TYPES[given.constructor.name] };
  }
  const text = JSON.stringify(body, replace);
  const json = Buffer.from(`{"lengths":[${arrays.map(({ length }) => length)}],"body":${text}}`);
  const length = Buffer.alloc(4);
  length.writeUInt32LE(json.length);
  return [length, json, ...arrays];
}

function withArrays(value: unknown, arrays: readonly Buffer[]): unknown {
  if (Array.isArray(value)) return value.map((item) => withArrays(item, arrays));
  if (!(value instanceof Object)) return value;
  if ('$bytes' in value) return arrays[value.$bytes as number];
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withArrays(item, arrays)]));
}

/** It ends with the stream. A message that is cut off is dropped. */
export async function* readFrames(stream: AsyncIterable<Buffer>): AsyncGenerator<unknown> {
  const chunks = stream[Symbol.asyncIterator]();
  let rest: Buffer = Buffer.alloc(0);
  async function take(length: number): Promise<Buffer | undefined> {
    const bytes = Buffer.allocUnsafeSlow(length);
    for (let filled = 0; filled < length; ) {
      if (rest.length === 0) {
        const { done, value } = await chunks.next();
        if (done) return undefined;
        rest = value;
      }
      const copied = rest.copy(bytes, filled);
      rest = rest.subarray(copied);
      filled += copied;
    }
    return bytes;
  }
  for (;;) {
    const length = await take(4);
    const json = length && (await take(length.readUInt32LE()));
    if (!json) return;
    const { lengths, body }: { lengths: number[]; body: unknown } = JSON.parse(json.toString());
    const arrays: Buffer[] = [];
    for (const own of lengths) {
      const bytes = await take(own);
      if (!bytes) return;
      arrays.push(bytes);
    }
    yield withArrays(body, arrays);
  }
}
