import { sizeOf } from '@gsub/support/internal';
import type { HostTensors } from '../host-tensor.js';

const TYPES = { F64: Float64Array, F32: Float32Array, I32: Int32Array, I16: Int16Array, U8: Uint8Array };

export type TypedArray = Float64Array | Float32Array | Int32Array | Int16Array | Uint8Array;

export interface StoredTensor {
  readonly shape: readonly number[];
  readonly values: TypedArray;
}

export type StoredTensors = Readonly<Record<string, StoredTensor>>;

export interface Safetensors<Tensors = HostTensors> {
  readonly tensors: Tensors;
  readonly metadata: Readonly<Record<string, string>>;
}

const typeOf = (values: TypedArray): string | undefined =>
  Object.entries(TYPES).find(([, Type]) => values instanceof Type)?.[0];

/** FNV-1a over bytes. The format has no check of its own, and a flipped bit would otherwise load as a weight. */
function checksum(parts: readonly Uint8Array[]): string {
  let hash = 0x811c9dc5 | 0;
  for (const bytes of parts)
    for (let i = 0; i < bytes.length; i++) hash = Math.imul(hash ^ bytes[i], 0x01000193);
  return (hash >>> 0).toString(16);
}

const byName = <T>(entries: [string, T][]): [string, T][] => entries.toSorted(([a], [b]) => (a < b ? -1 : 1));

const bytesOf = ({ values }: StoredTensor): Uint8Array =>
  new Uint8Array(values.buffer, values.byteOffset, values.byteLength);

/**
 * A file's header and then each tensor's bytes, which are not copied. Other writers keep the metadata and reorder the
 * tensors. So the checksum takes them by name, and `fnv1a_order` says so.
 */
export function safetensorsParts(
  tensors: StoredTensors,
  metadata: Record<string, string> = {},
): Uint8Array[] {
  const named = byName(Object.entries(tensors));
  // The widest types come first, so that every tensor is aligned.
  const ordered = named.toSorted(([, a], [, b]) => b.values.BYTES_PER_ELEMENT - a.values.BYTES_PER_ELEMENT);
  let end = 0;
  const entries = ordered.map(([name, { shape, values }]) => {
    const start = end;
    end += values.byteLength;
    return [name, { dtype: typeOf(values), shape, data_offsets: [start, end] }];
  });
  const notes = {
    ...metadata,
    fnv1a: checksum(named.map(([, tensor]) => bytesOf(tensor))),
    fnv1a_order: 'name',
  };
  const text = new TextEncoder().encode(
    JSON.stringify({ __metadata__: notes, ...Object.fromEntries(entries) }),
  );
  const header = new Uint8Array(8 + Math.ceil(text.length / 8) * 8).fill(0x20);
  new DataView(header.buffer).setBigUint64(0, BigInt(header.length - 8), true);
  header.set(text, 8);
  return [header, ...ordered.map(([, tensor]) => bytesOf(tensor))];
}

export function encodeSafetensors(tensors: StoredTensors, metadata?: Record<string, string>): Uint8Array {
  const parts = safetensorsParts(tensors, metadata);
  const bytes = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}

const isSizes = (value: unknown): value is number[] =>
  Array.isArray(value) && value.every((size) => Number.isSafeInteger(size) && size >= 0);

const notFloat32 = (file: string, name: string, type?: string): Error =>
  new Error(`${file} holds "${name}" as ${type}. Save its tensors as float32.`);

/** `file` names the source in errors. */
export function decodeAnyTensors(bytes: Uint8Array, file: string): Safetensors<StoredTensors> {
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
  const tensors = Object.entries(entries).map(([name, entry]): [string, StoredTensor] => {
    const { dtype, shape, data_offsets: range } = entry ?? {};
    if (dtype === 'F16' || dtype === 'BF16') throw notFloat32(file, name, dtype);
    if (!Object.hasOwn(TYPES, String(dtype)))
      throw damaged(`"${name}" has the type ${dtype}, not F32 or I32`);
    const Type = TYPES[dtype as keyof typeof TYPES];
    if (
      !isSizes(shape) ||
      !isSizes(range) ||
      range[1] - range[0] !== Type.BYTES_PER_ELEMENT * sizeOf(shape)
    ) {
      throw damaged(`the shape of "${name}" does not match its bytes`);
    }
    if (range[1] > data.length) throw damaged(`it is cut off in "${name}"`);
    const { buffer } = new Uint8Array(data.subarray(range[0], range[1]));
    return [name, { shape, values: new Type(buffer) }];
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

/** Refuses any that is not float32 or int32. */
export function asWeights(tensors: StoredTensors, file: string): HostTensors {
  for (const [name, { values }] of Object.entries(tensors))
    if (values.BYTES_PER_ELEMENT !== 4) throw notFloat32(file, name, typeOf(values));
  return tensors as HostTensors;
}

export function decodeSafetensors(bytes: Uint8Array, file: string): Safetensors {
  const { tensors, metadata } = decodeAnyTensors(bytes, file);
  return { tensors: asWeights(tensors, file), metadata };
}
