// Keeps JSON short. Its arrays move to safetensors, and a reference such as { "$tensor": "stages.pose.spectra" } takes the place of each.
import { fromBase64, toBase64 } from '@gsub/support/internal';
import type { StoredTensor, StoredTensors, TypedArray } from './safetensors.js';

/** A list up to this long stays in the JSON. */
const LONGEST_KEPT = 8;

interface Reference {
  readonly $tensor: string;
  /** What the tensor stands for, where that is not a typed array: a list of numbers, a list of texts as UTF-8 JSON, or the text of packed rows. */
  readonly as?: 'numbers' | 'texts' | 'base64';
}

function tensorFor(value: unknown, key: string): { values: TypedArray; as?: Reference['as'] } | undefined {
  if (ArrayBuffer.isView(value)) return { values: value as TypedArray };
  if (key === 'base64' && typeof value === 'string')
    return { values: new Int16Array(fromBase64(value).buffer), as: 'base64' };
  if (!Array.isArray(value) || value.length <= LONGEST_KEPT) return undefined;
  if (value.every((item) => typeof item === 'number'))
    return { values: Float64Array.from(value), as: 'numbers' };
  if (value.every((item) => typeof item === 'string'))
    return { values: new TextEncoder().encode(JSON.stringify(value)), as: 'texts' };
  return undefined;
}

function valueFrom({ values }: StoredTensor, as: Reference['as']): unknown {
  const bytes = new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
  if (as === 'base64') return toBase64(bytes);
  if (as === 'texts') return JSON.parse(new TextDecoder().decode(bytes));
  return as === 'numbers' ? Array.from(values) : values;
}

function mapChildren(value: object, convert: (child: unknown, key: string) => unknown): object {
  if (Array.isArray(value)) return value.map((child, index) => convert(child, String(index)));
  return Object.fromEntries(Object.entries(value).map(([key, child]) => [key, convert(child, key)]));
}

/** Gathers the arrays of some values. An array that two of them share is stored once. */
export class TensorCollector {
  readonly tensors: Record<string, StoredTensor> = {};
  private readonly known = new Map<unknown, Reference>();

  /** `value` as short JSON. Its tensors are named by their paths, which start with `path`. */
  take(value: unknown, path: string): unknown {
    if (this.known.has(value)) return this.known.get(value);
    const found = tensorFor(value, path.slice(path.lastIndexOf('.') + 1));
    if (!found)
      return value instanceof Object
        ? mapChildren(value, (child, key) => this.take(child, `${path}.${key}`))
        : value;
    const reference = { $tensor: path, as: found.as };
    this.tensors[path] = { shape: [found.values.length], values: found.values };
    this.known.set(value, reference);
    return reference;
  }
}

/** Undoes `TensorCollector.take`. `file` names the tensors' source in errors. */
export function withTensors(json: unknown, tensors: StoredTensors, file: string): unknown {
  if (!(json instanceof Object)) return json;
  if (!('$tensor' in json)) return mapChildren(json, (child) => withTensors(child, tensors, file));
  const { $tensor: name, as } = json as Reference;
  if (Object.hasOwn(tensors, name)) {
    try {
      return valueFrom(tensors[name], as);
    } catch (cause) {
      throw new Error(`${file} is damaged: its tensor "${name}" is not a list of texts.`, { cause });
    }
  }
  throw new Error(
    `${file} has no tensor "${name}". It is damaged, or is from another run than its configuration.`,
  );
}
