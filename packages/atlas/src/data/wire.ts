// A message between the page and its server: the length of some JSON, the JSON, and then the bytes of its typed arrays.
const TYPES = { Float32Array, Int32Array, Uint8Array } as const;

type TypeName = keyof typeof TYPES;

export function encodeMessage(message: unknown): Uint8Array<ArrayBuffer> {
  const parts: Uint8Array[] = [];
  let length = 0;
  const json = JSON.stringify({ message }, (_, value) => {
    if (!ArrayBuffer.isView(value)) return value;
    const typed = Object.entries(TYPES).find(([, type]) => value instanceof type)?.[0];
    parts.push(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
    length += value.byteLength;
    return { typed, from: length - value.byteLength, to: length };
  });
  const text = new TextEncoder().encode(json);
  const bytes = new Uint8Array(4 + text.length + length);
  new DataView(bytes.buffer).setUint32(0, text.length);
  let at = 4;
  for (const part of [text, ...parts]) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}

export function decodeMessage(bytes: Uint8Array): unknown {
  const end = 4 + new DataView(bytes.buffer, bytes.byteOffset).getUint32(0);
  return JSON.parse(new TextDecoder().decode(bytes.subarray(4, end)), (_, value) =>
    Object.hasOwn(TYPES, value?.typed)
      ? new TYPES[value.typed as TypeName](
          new Uint8Array(bytes.subarray(end + value.from, end + value.to)).buffer,
        )
      : value,
  ).message;
}
