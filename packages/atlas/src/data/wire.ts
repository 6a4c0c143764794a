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
  // JSON.parse's own reviver takes several times as long.
  function revived(value: Record<string, unknown>): unknown {
    const { typed, from, to } = value as { typed: TypeName; from: number; to: number };
    if (Object.hasOwn(TYPES, typed))
      return new TYPES[typed](new Uint8Array(bytes.subarray(end + from, end + to)).buffer);
    for (const key of Object.keys(value)) {
      const inner = value[key];
      if (inner && typeof inner === 'object') value[key] = revived(inner as Record<string, unknown>);
    }
    return value;
  }
  const whole = JSON.parse(new TextDecoder().decode(bytes.subarray(4, end)));
  return (revived(whole) as { message: unknown }).message;
}
