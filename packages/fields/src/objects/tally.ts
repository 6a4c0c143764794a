import { listed, plural, sizeOf } from '@gsub/support/internal';
import type { Labels, Region } from './regions.js';

const SPECK = 9;
/** An object that fills less of the circle around it is a thread or a scatter of pixels. */
const SCATTERED = 0.03;

/** Counts what is cut out of a set's fields, and warns of what cannot be right. */
export class ObjectTally {
  fields = 0;
  objects = 0;
  atEdge = 0;
  tooSmall = 0;
  /** The fields that gave no object. */
  readonly empty: string[] = [];
  /** The fields that look the same under their masks as outside them. */
  readonly unrelated: string[] = [];
  private odd = 0;
  private readonly vast: string[] = [];

  add(field: string, { depth, height, width }: Labels, kept: readonly Region[]): void {
    this.fields++;
    this.objects += kept.length;
    if (kept.length === 0) this.empty.push(field);
    const isOdd = ({ area, radius }: Region): boolean =>
      area < SPECK || (!depth && area < SCATTERED * Math.PI * radius ** 2);
    this.odd += kept.filter(isOdd).length;
    if (kept.length > 1 && kept.some(({ area }) => 2 * area > sizeOf([depth ?? 1, height, width])))
      this.vast.push(field);
  }

  get leftOut(): string {
    const edges = this.atEdge > 0 ? ` Left out ${this.atEdge} at the edge, which \`keepEdges\` keeps.` : '';
    return edges + (this.tooSmall > 0 ? ` Left out ${this.tooSmall} under \`minArea\`.` : '');
  }

  notes(): string[] {
    const { fields, objects, empty, odd, vast, unrelated } = this;
    const notes = [
      `Cut ${plural(objects, 'object')} out of ${plural(fields, 'field')}.${this.leftOut}`,
      empty.length > 0 && `No object in ${plural(empty.length, 'field')}: ${listed(empty, 3)}.`,
      odd >= Math.max(5, objects / 5) &&
        `Warning: ${odd.toLocaleString('en')} of the objects are specks, threads or scattered pixels, as from a mask that was smoothed, resized or compressed. Pass \`minArea\`, or \`maskKind: 'binary'\`.`,
      vast.length > 0 &&
        `Warning: one object covers over half of ${listed(vast, 3)}. If it is the background, pass \`maskBackground\`.`,
      unrelated.length > fields / 4 &&
        `Warning: in ${plural(unrelated.length, 'field')}, such as ${unrelated[0]}, what the mask covers looks like the background. The masks may be of other fields, or be turned or mirrored.`,
    ];
    return notes.filter((note) => typeof note === 'string');
  }
}
