import { sizeOf } from '@gsub/support/internal';
import type { HostTensor, HostTensors } from '../host-tensor.js';

export interface Safetensors {
  readonly tensors: HostTensors;
  readonly metadata: Readonly<Record<string, string>>;
}

/** FNV-1a over bytes. The format has no check of its own, and a flipped bit would otherwise load as a weight. */
function checksum(parts: readonly Uint8Array[]): string {
  let hash = 0x811c9dc5 | 0;
  for (const bytes of parts)
    for (let i = 0; i < bytes.length; i++) hash = Math.imul(hash ^ bytes[i], 0x01000193);
  return (hash >>> 0).toString(16);
}

const byName = <T>(entries: [string, T][]): [string, T][] => entries.toSorted(([a], [b]) => (a < b ? -1 : 1));

const bytesOf = ({ values }: HostTensor): Uint8Array =>
  new Uint8Array(values.buffer, values.byteOffset, values.byteLength);

/** Other writers keep the metadata and reorder the tensors. So the checksum takes them by name, and `fnv1a_order` says so. */
export function encodeSafetensors(tensors: HostTensors, metadata: Record<string, string> = {}): Uint8Array {
  const data = new Uint8Array(Object.values(tensors).reduce((sum, { values }) => sum + values.byteLength, 0));
  let end = 0;
  const entries = byName(Object.entries(tensors)).map(([name, tensor]) => {
    const start = end;
    end += tensor.values.byteLength;
    data.set(bytesOf(tensor), start);
    const dtype = tensor.values instanceof Int32Array ? 'I32' : 'F32';
    return [name, { dtype, shape: tensor.shape, data_offsets: [start, end] }];
  });
  const notes = { ...metadata, fnv1a: checksum([data]), fnv1a_order: 'name' };
  const header = new TextEncoder().encode(
    JSON.stringify({ __metadata__: notes, ...Object.fromEntries(entries) }),
  );
  const headerSize = Math.ceil(header.length / 8) * 8;
  const bytes = new Uint8Array(8 + headerSize + data.length).fill(0x20, 8, 8 + headerSize);
  new DataView(bytes.buffer).setBigUint64(0, BigInt(headerSize), true);
  bytes.set(header, 8);
  bytes.set(data, 8 + headerSize);
  return bytes;
}

const isSizes = (value: unknown): value is number[] =>
  Array.isArray(value) && value.every((size) => Number.isSafeInteger(size) && size >= 0);

/** Reads float32 and int32 tensors. `file` names the source in errors. */
export function decodeSafetensors(bytes: Uint8Array, file: string): Safetensors {
  const damaged = (cause: string): Error => new Error(`${file} is damaged: ${cause}.`);
  if (bytes.length < 8) throw damaged(bytes.length === 0 ? 'it is empty' : 'it is cut off');
  const headerSize = Number(new DataView(bytes.buffer, bytes.byteOffset).getBigUint64(0, true));
  if (headerSize > bytes.length - 8) throw damaged('it is cut off, or is not a safetensors file');
  let header: Record<string, Record<string, unknown> | null>;
  try {
    header = { ...JSON.parse(new TextDecoder().decode(bytes.subarray(8, 8 + headerSize))) };
  } catch {
    throw damaged('its header is not JSON');
  }
  const { __metadata__: notes, ...entries } = header;
  const data = bytes.subarray(8 + headerSize);
  const tensors = Object.entries(entries).map(([name, entry]): [string, HostTensor] => {
    const { dtype, shape, data_offsets: range } = entry ?? {};
    if (dtype === 'F16' || dtype === 'BF16' || dtype === 'F64')
      throw new Error(`${file} holds "${name}" as ${dtype}. Save its tensors as float32.`);
    if (dtype !== 'F32' && dtype !== 'I32') throw damaged(`"${name}" has the type ${dtype}, not F32 or I32`);
    if (!isSizes(shape) || !isSizes(range) || range[1] - range[0] !== 4 * sizeOf(shape)) {
      throw damaged(`the shape of "${name}" does not match its bytes`);
    }
    if (range[1] > data.length) throw damaged(`it is cut off in "${name}"`);
    const { buffer } = new Uint8Array(data.subarray(range[0], range[1]));
    return [name, { shape, values: dtype === 'F32' ? new Float32Array(buffer) : new Int32Array(buffer) }];
  });
  const metadata = Object.fromEntries(
    Object.entries(notes ?? {}).map(([key, value]) => [key, String(value)]),
  );
  const sorted = byName(tensors);
  const startOf = (name: string): number => (entries[name] as { data_offsets: number[] }).data_offsets[0];
  const isSorted =
    sorted.length > 1 && sorted.every(([name], i) => i === 0 || startOf(sorted[i - 1][0]) < startOf(name));
  // The first release summed in the model's own order, which is lost once another writer has sorted the tensors.
  const summed = metadata.fnv1a_order
    ? sorted.map(([, tensor]) => bytesOf(tensor))
    : isSorted
      ? undefined
      : [data];
  if (metadata.fnv1a && summed && metadata.fnv1a !== checksum(summed))
    throw damaged(
      'its checksum does not match. If you changed the weights yourself, save them without the metadata',
    );
  return { tensors: Object.fromEntries(tensors), metadata };
}
