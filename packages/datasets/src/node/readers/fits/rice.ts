/** By the bytes of a pixel: the bits of a block's code, and the code after which differences are stored whole. */
const CODES: Record<number, [number, number]> = { 1: [3, 6], 2: [4, 14], 4: [5, 25] };

/**
 * RICE_1. The first value is stored whole. Each block then has a split k, and each difference, folded to be positive,
 * is its high part in unary and its k low bits.
 */
export function decodeRice(bytes: Buffer, count: number, blockSize: number, width: number): Int32Array {
  const [codeBits, whole] = CODES[width] ?? [];
  if (!codeBits || !(blockSize > 0))
    throw new Error(`its Rice blocks of ${blockSize} with ${width} bytes to a pixel cannot be read`);
  let place = 0;
  const bit = (): number => {
    if (place >= 8 * bytes.length) throw new Error('its Rice data is cut off or damaged');
    return (bytes[place >>> 3] >> (7 - (place++ & 7))) & 1;
  };
  const take = (bits: number): number => {
    let value = 0;
    for (let i = 0; i < bits; i++) value = (value << 1) | bit();
    return value;
  };
  const values = new Int32Array(count);
  const spare = 32 - 8 * width;
  let last = take(8 * width);
  for (let i = 0; i < count; ) {
    const split = take(codeBits) - 1;
    for (const end = Math.min(count, i + blockSize); i < end; i++) {
      let folded = 0;
      if (split === whole) folded = take(8 * width);
      else if (split >= 0) {
        while (bit() === 0) folded++;
        folded = (folded << split) | take(split);
      }
      last = (last + (folded & 1 ? ~(folded >>> 1) : folded >>> 1)) | 0;
      values[i] = width === 1 ? last & 255 : (last << spare) >> spare;
    }
  }
  return values;
}
