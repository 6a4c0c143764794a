import { channelsOf, listed, plural } from '@gsub/support/internal';
import { connectedParts, relabelled } from '../objects/parts.js';
import type { Labels } from '../objects/regions.js';
import type { Raster } from '../raster.js';
import { type Indexed, indexed, type MaskOptions, type MaskStyle } from './kinds.js';
import { LEAST_OBJECT, objectsAmong } from './repeats.js';
import { partedByLines } from './thin-lines.js';

/** What programs write for "yes". */
const WHITES = [0, 1, 255, 65535];

const MEANINGS = {
  instances: 'instances: each value is an object',
  classes: 'classes, or colours that repeat: each connected part of a value is an object',
  binary: 'binary: each connected part is an object',
};

/** The values that are always inside others, as nuclei are inside their cytoplasm. */
function enclosedValues({ width, values, numbers }: Indexed): number[] {
  const isOutside = new Uint8Array(numbers.length + 1);
  for (let at = 0; at < values.length; at++)
    if (values[at] && !(values[at - 1] && values[at + 1] && values[at - width] && values[at + width]))
      isOutside[values[at]] = 1;
  return values.includes(0) ? numbers.filter((_, i) => !isOutside[i + 1]) : [];
}

/** Turns a set's masks into objects, and keeps count of what it had to decide. */
export class MaskLabeller {
  private readonly counts = { soft: 0, parted: 0, repeated: 0, inPieces: 0 };
  private readonly backgrounds = new Set<number>();
  private enclosed?: number;
  private channels = 1;

  constructor(
    private readonly options: MaskOptions,
    readonly style: MaskStyle,
  ) {}

  /** Of two compartments, the one that is not taken is the inner mask, where it is the smaller. */
  labelsOf(mask: Raster, file: string): Labels {
    const labels = this.objectsOf(mask, file);
    const { channel } = this.style;
    const hasInner =
      channel !== undefined &&
      channelsOf(mask.shape) === 2 &&
      (this.options.maskChannel ?? channel) === channel;
    return hasInner
      ? { ...labels, inner: labels.values.map((_, at) => Number(mask.values[2 * at + 1 - channel] > 0)) }
      : labels;
  }

  private objectsOf(mask: Raster, file: string): Labels {
    const found = indexed(mask, file, this.options, this.style);
    this.channels = channelsOf(mask.shape);
    this.counts.soft += Number(found.isSoft);
    if (found.background !== 0) this.backgrounds.add(found.background);
    const { kind } = this.style;
    if (kind === 'classes') return this.ofClasses(found);
    if (this.options.maskKind === 'instances') return { ...found, values: Int32Array.from(found.values) };
    const [first, second] = found.numbers;
    if (this.options.maskKind || (second === undefined && kind === 'binary')) return this.ofBinary(found);
    // A binary mask among masks of instances.
    const isBinary =
      second === undefined && first !== 1 && WHITES.includes(first) && connectedParts(found).parts.length > 1;
    return isBinary ? this.ofBinary(found) : this.ofInstances(found);
  }

  notes(): string[] {
    const { maskKind, maskChannel, maskBackground } = this.options;
    const { kind, channel } = this.style;
    const { soft, parted, repeated, inPieces } = this.counts;
    const notes = [
      !maskKind && `Took the masks for ${MEANINGS[kind]}. To change that, pass \`maskKind\`.`,
      channel !== undefined &&
        maskChannel === undefined &&
        `Took channel ${channel} of the masks' ${this.channels}, which covers most. For another compartment, pass \`maskChannel\`.`,
      this.backgrounds.size > 0 &&
        maskBackground === undefined &&
        `Took the value ${listed([...this.backgrounds])} for the background, where it fills a mask's edge. To change that, pass \`maskBackground\`.`,
      soft > 0 && `Thresholded ${plural(soft, 'mask')} with grey values at half of white.`,
      parted > 0 && `Parted ${plural(parted, 'pair')} of objects along thin diagonal lines.`,
      repeated > 0 &&
        `Took ${plural(repeated, 'part')} for objects of their own, though another has the same value, as when labels wrap or colours repeat. To keep each value whole, pass \`maskKind: 'instances'\`.`,
      inPieces > 0 &&
        `Kept ${plural(inPieces, 'object')} whole whose pieces do not touch. If each piece is an object, pass \`maskKind: 'classes'\`.`,
      this.enclosed !== undefined &&
        `Warning: the masks' value ${this.enclosed} lies only inside other values, as a nucleus does in its cell, and each is an object of its own. To join them, pass \`maskKind: 'binary'\`.`,
    ];
    return notes.filter((note) => typeof note === 'string');
  }

  private ofBinary(found: Indexed): Labels {
    const { held, parted, ...labels } = partedByLines({ ...found, values: found.values.map(Math.sign) });
    this.counts.parted += parted;
    const { numbers } = found;
    const isNumbered =
      held.length === 1 &&
      numbers.length === 1 &&
      !WHITES.includes(numbers[0]) &&
      !found.isSoft &&
      found.background === 0;
    return isNumbered ? { ...labels, numbers } : labels;
  }

  private ofClasses(found: Indexed): Labels {
    const pieces = partedByLines(found);
    const { held } = pieces;
    this.counts.parted += pieces.parted;
    if (found.numbers.length < 8) this.enclosed ??= enclosedValues(found)[0];
    const order = [...held.keys()].sort((a, b) => held[a] - held[b]);
    const labels = new Int32Array(held.length);
    for (const [place, piece] of order.entries()) labels[piece] = place + 1;
    return { ...relabelled(pieces, labels), numbers: order.map((piece) => found.numbers[held[piece] - 1]) };
  }

  private ofInstances(found: Indexed): Labels {
    const all = connectedParts(found);
    const { parts } = all;
    const objects = objectsAmong(parts);
    this.counts.repeated += objects.length - found.numbers.length;
    this.counts.inPieces += objects.filter(([, second]) => parts[second]?.area >= LEAST_OBJECT).length;
    if (found.numbers.length === 2) this.enclosed ??= enclosedValues(found)[0];
    const labels = new Int32Array(parts.length);
    for (const [i, members] of objects.entries()) for (const part of members) labels[part] = i + 1;
    return {
      ...relabelled(all, labels),
      numbers: objects.map(([part]) => found.numbers[parts[part].value - 1]),
    };
  }
}
