// A stored label goes by its object's name. Another run may give that name to another object, as when fields are
// segmented anew, so the label also has a mark: a hash of figures that are measured on the file's own pixels.
import type { Column } from '../data/cells.js';

export interface Identities {
  readonly count: number;
  nameOf(object: number): string;
  /** 0 where the run has no such figures. That fits any mark. */
  markOf(object: number): number;
}

const IN_FIELDS = ['area', 'field_row', 'field_column'];
const ALONE = ['area', 'perimeter'];

/** `column` gives one of gsub's own columns, and never a user's of that name. */
export function identitiesOf(
  count: number,
  nameOf: Identities['nameOf'],
  column: (name: string) => Column | undefined,
): Identities {
  let columns: Column[] | undefined;
  const figure = new Float32Array(1);
  const bits = new Uint32Array(figure.buffer);
  return {
    count,
    nameOf,
    markOf(object) {
      columns ??= (column('field_row') ? IN_FIELDS : ALONE).flatMap((name) => column(name) ?? []);
      let hash = 0;
      for (const { values } of columns) {
        figure[0] = values[object] || 0;
        hash = Math.imul(hash ^ bits[0], 0x9e3779b1);
        hash ^= hash >>> 15;
      }
      return columns.length === 0 ? 0 : 1 + ((hash >>> 0) % 999_983);
    },
  };
}
