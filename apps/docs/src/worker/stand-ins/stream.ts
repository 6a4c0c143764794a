// The readers use node:stream only as async iterables.
export const Readable = {
  async *from<T>(items: Iterable<T> | AsyncIterable<T>): AsyncGenerator<T> {
    yield* items;
  },
};

export const pipeline = <T>(source: T, transform: (source: T) => T): T => transform(source);
