/** Bytes that are kept on disk, in a file with no name. It vanishes when this is collected, or the process ends. */
export interface Spill {
  /** Returns where they were put. */
  write(bytes: Uint8Array): number;
  read(position: number, length: number): ArrayBuffer;
}

const closer = new FinalizationRegistry<() => void>((close) => close());

/** Undefined in a browser, and where the temporary folder cannot be written. */
export function openSpill(): Spill | undefined {
  const fs = globalThis.process?.getBuiltinModule?.('node:fs');
  if (!fs) return undefined;
  const folder = process.getBuiltinModule('node:os').tmpdir();
  const path = `${folder}/gsub-${crypto.randomUUID()}`;
  let file: number;
  try {
    file = fs.openSync(path, 'wx+', 0o600);
    fs.unlinkSync(path);
  } catch {
    return undefined;
  }
  let size = 0;
  const spill: Spill = {
    write(bytes) {
      try {
        for (let done = 0; done < bytes.length; )
          done += fs.writeSync(file, bytes, done, bytes.length - done, size + done);
      } catch (cause) {
        throw new Error(
          `its images do not fit in ${folder}, where they wait their turn. Set TMPDIR to a larger disk`,
          { cause },
        );
      }
      size += bytes.length;
      return size - bytes.length;
    },
    read(position, length) {
      const bytes = new Uint8Array(length);
      fs.readSync(file, bytes, 0, length, position);
      return bytes.buffer;
    },
  };
  closer.register(spill, fs.closeSync.bind(fs, file));
  return spill;
}
