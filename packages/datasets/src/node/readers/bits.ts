/** Rows of numbers of any width up to 32 bits, the highest bit first. Each row starts on a byte. */
export function unpackBits(
  bytes: Uint8Array,
  bits: number,
  rows: number,
  length: number,
): Uint8Array | Uint16Array | Uint32Array {
  const values = new (bits <= 8 ? Uint8Array : bits <= 16 ? Uint16Array : Uint32Array)(rows * length);
  const stride = Math.ceil((length * bits) / 8);
  for (let row = 0, next = 0; row < rows; row++) {
    for (let i = 0, at = row * stride, left = 8; i < length; i++) {
      let value = 0;
      for (let wanted = bits; wanted > 0; ) {
        const taken = Math.min(wanted, left);
        left -= taken;
        wanted -= taken;
        value = (value << taken) | ((bytes[at] >> left) & ((1 << taken) - 1));
        if (left === 0) {
          at++;
          left = 8;
        }
      }
      values[next++] = value;
    }
  }
  return values;
}
