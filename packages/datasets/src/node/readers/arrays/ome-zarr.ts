// What a Zarr store's attributes say: its images, their axes and scales, and the wells of a plate.
import { type Origin, wellAt } from '@gsub/fields/internal';
import { naturalOrder, parseJson } from '@gsub/support/internal';
import type { Spacing } from '../../../source.js';
import { readTextEntry } from '../../containers/input.js';
import type { Entry } from '../../containers/zip.js';
import { inMicrometres, pixelSizeOf, validSpacing } from '../spacing.js';

interface Transformed {
  readonly coordinateTransformations?: readonly {
    readonly type: string;
    readonly scale?: readonly number[];
  }[];
}

interface Multiscale extends Transformed {
  readonly axes?: readonly (
    | string
    | { readonly name: string; readonly type?: string; readonly unit?: string }
  )[];
  readonly datasets: readonly ({ readonly path: string } & Transformed)[];
}

interface Attributes {
  readonly multiscales?: readonly Multiscale[];
  readonly plate?: { readonly name?: unknown };
  readonly omero?: { readonly channels?: unknown };
  readonly ome?: Attributes;
  readonly attributes?: Attributes;
  readonly node_type?: string;
}

export interface Node {
  /** With its last slash. The top's is empty. */
  readonly folder: string;
  readonly isArray: boolean;
  readonly attributes: Attributes;
}

export interface OmeImage {
  readonly folder: string;
  readonly multiscale: Multiscale;
  readonly origin?: Origin;
  readonly pixelSize?: number;
  readonly channelNames?: readonly string[];
}

/** Versions before 0.3 name no axes, and have these five. */
export function layoutOf({ axes = [...'tczyx'] }: Multiscale, inDepth: boolean): string {
  return axes
    .map((axis, i) => {
      const isChannel =
        typeof axis === 'string' ? axis === 'c' : axis.type === 'channel' || axis.name === 'c';
      const isDepth = typeof axis === 'string' ? axis === 'z' : axis.type === 'space' || axis.name === 'z';
      return isChannel ? 'c' : ({ 1: 'w', 2: 'h' }[axes.length - i] ?? (inDepth && isDepth ? 'd' : 'n'));
    })
    .join('');
}

/** A pixel's size along each of the axes that `letters` names, with its unit. */
function sizesOf(multiscale: Multiscale, layout: string, letters: string): { size: number; unit?: string }[] {
  const scales = [multiscale, multiscale.datasets?.[0]].flatMap((owner) => {
    const all = owner?.coordinateTransformations;
    return Array.isArray(all) ? all.flatMap((each) => (each?.scale ? [each.scale] : [])) : [];
  });
  return [...letters].map((letter) => {
    const at = layout.indexOf(letter);
    const axis = multiscale.axes?.[at];
    const size = scales.length > 0 ? scales.reduce((product, scale) => product * scale[at], 1) : 0;
    return { size, unit: typeof axis === 'object' ? axis.unit : undefined };
  });
}

export const spacingOf = (multiscale: Multiscale, layout: string): Spacing | undefined =>
  validSpacing(sizesOf(multiscale, layout, 'dhw').map(({ size, unit }) => size * inMicrometres(unit)));

export async function nodesOf(file: string, members: ReadonlyMap<string, Entry>): Promise<Node[]> {
  const nodes: Node[] = [];
  for (const [name, entry] of members) {
    const [, folder, kind] = /^(.*?)(\.zattrs|\.zarray|zarr\.json)$/.exec(name) ?? [];
    if (!kind) continue;
    const where = `${file}/${name}`;
    const own: Attributes = { ...(parseJson(await readTextEntry(where, entry), where) as object) };
    const attributes = own.attributes ?? own;
    nodes.push({
      folder,
      isArray: kind === '.zarray' || own.node_type === 'array',
      attributes: attributes.ome ?? attributes,
    });
  }
  const order = naturalOrder();
  return nodes.sort((a, b) => order(a.folder, b.folder));
}

/** The images that are not another's labels. In a plate, one's folder is its row, its column and its site. */
export function imagesIn(nodes: readonly Node[]): OmeImage[] {
  const plates = new Map(
    nodes.flatMap(({ folder, attributes: { plate } }) => (plate ? [[folder, plate] as const] : [])),
  );
  return nodes.flatMap(({ folder, attributes }) => {
    const [multiscale] = attributes.multiscales ?? [];
    if (!multiscale || /(^|\/)labels\//.test(folder)) return [];
    const [, top, row, column, site] = /^(.*?)([^/]+)\/(\d+)\/([^/]+)\/$/.exec(folder) ?? [];
    const name = plates.get(top)?.name;
    const well = plates.has(top) ? wellAt(row, column) : undefined;
    const [across, down] = sizesOf(multiscale, layoutOf(multiscale, false), 'wh');
    const channels = attributes.omero?.channels;
    return {
      channelNames: Array.isArray(channels)
        ? channels.map((channel) => String(channel?.label ?? ''))
        : undefined,
      folder,
      multiscale,
      origin: well ? { ...(name && typeof name === 'string' ? { plate: name } : {}), well, site } : undefined,
      pixelSize: pixelSizeOf(across.size, down.size, across.unit, down.unit),
    };
  });
}
