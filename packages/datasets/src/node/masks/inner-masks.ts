import { plural, UsageError } from '@gsub/support/internal';
import { DataError, type Masks, type Reading } from '../../source.js';
import { openMasks } from './open-masks.js';

/** Adds a second set of masks, such as the nuclei of cells, as the `inner` of each field's labels. */
export async function withInnerMasks(
  outer: Masks | undefined,
  path: string,
  data: string,
  reading: Reading,
): Promise<Masks> {
  if (!outer) throw new UsageError('`innerMasks` needs `masks`.');
  const own = {
    ...reading,
    notes: [],
    findings: {},
    maskKind: undefined,
    maskChannel: undefined,
    maskBackground: undefined,
  };
  const inner = await openMasks(path, data, own).catch(async (error) => {
    await outer.close();
    throw error;
  });
  const failures: DataError[] = [];
  return {
    areFields: outer.areFields,
    has: (file) => outer.has(file) || (!outer.areFields && inner.has(file)),
    isOnePage: (field) => outer.isOnePage(field),
    pairWith(fields) {
      for (const masks of [outer, inner]) masks.pairWith(fields);
    },
    async labelsFor(field) {
      const labels = await outer.labelsFor(field);
      try {
        return { ...labels, inner: (await inner.labelsFor(field)).values };
      } catch (error) {
        if (!(error instanceof DataError)) throw error;
        failures.push(error);
        return { ...labels, inner: undefined };
      }
    },
    async skip(field) {
      for (const masks of [outer, inner]) await masks.skip(field);
    },
    notes: () => [
      ...outer.notes(),
      ...failures
        .slice(0, 1)
        .map(
          ({ message }) =>
            `No inner mask for ${plural(failures.length, 'field')}, whose parts are not measured. ${message}`,
        ),
    ],
    async close() {
      for (const masks of [outer, inner]) await masks.close();
    },
  };
}
