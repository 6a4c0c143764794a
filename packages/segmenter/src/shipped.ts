/** The run folders that come with this package, by name. */
export const shippedSegmenters = (): ReadonlyMap<string, URL> =>
  new Map([['nuclei', new URL(/* @vite-ignore */ '../models/nuclei', import.meta.url)]]);
