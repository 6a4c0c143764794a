/** A little-endian TIFF of one row for each page. A page's `tags` are whole numbers or lists of them, or `{ count, words }` for a record. */
export function tiffOf(pages) {
  const parts = [Buffer.from('49492a0000000000', 'hex')];
  const end = () => parts.reduce((sum, { length }) => sum + length, 0);
  function add(bytes) {
    const offset = end();
    parts.push(bytes);
    return offset;
  }
  const wordsOf = (numbers) => Buffer.from(Uint32Array.from(numbers).buffer);
  let link = parts[0].subarray(4);
  for (const { values, width = values.length, height = 1, description, tags } of pages) {
    const all = {
      256: width,
      257: height,
      258: 8 * values.BYTES_PER_ELEMENT,
      262: 1,
      273: add(Buffer.from(values.buffer)),
      279: height * width * values.BYTES_PER_ELEMENT,
      339: values instanceof Float32Array ? 3 : 1,
      ...(description && { 270: description }),
      ...tags,
    };
    const entries = Object.entries(all).map(([code, value]) => {
      const head = (type) => Number(code) + (type << 16);
      if (typeof value === 'number') return [head(4), 1, value];
      if (typeof value === 'string') return [head(2), Buffer.byteLength(value), add(Buffer.from(value))];
      if (Array.isArray(value)) return [head(4), value.length, add(wordsOf(value))];
      return [head(5), value.count, add(wordsOf(value.words(end())))];
    });
    link.writeUInt32LE(add(Buffer.from([entries.length, 0])));
    add(wordsOf(entries.flat()));
    link = Buffer.alloc(4);
    add(link);
  }
  return Buffer.concat(parts);
}

/** OME-XML. A series has its `sizes` along C, Z and T, and `data` that is its TiffData. */
export function omeOf(uuid, series) {
  const images = series.map(({ name = '', width = 2, type = 'uint16', sizes: [c, z, t], data }) => {
    const sizes = `SizeX="${width}" SizeY="1" SizeC="${c}" SizeZ="${z}" SizeT="${t}"`;
    return `<Image Name="${name}"><Pixels DimensionOrder="XYCZT" Type="${type}" ${sizes}>${data}</Pixels></Image>`;
  });
  return `<OME UUID="${uuid}">${images.join('')}</OME>`;
}
