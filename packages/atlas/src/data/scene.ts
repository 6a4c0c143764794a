// An object in its surroundings: from its own file where that is at hand, and otherwise from the stored pictures.
import type { Scene, Shot } from './atlas-data.js';
import { objectsWhere } from './cells.js';
import type { Holdings, Wanted } from './holdings.js';

/** The window that is wanted, moved to lie within a picture of this size. */
export function windowOn(height: number, width: number, { at, side = Infinity }: Wanted): Shot {
  const [[top, tall], [left, wide]] = [height, width].map((whole, axis) => {
    const length = Math.min(whole, Math.max(1, Math.round(side)));
    const first = Math.round((at?.[axis] ?? whole / 2) - length / 2);
    return [Math.max(0, Math.min(whole - length, first)), length];
  });
  return { top, left, height: tall, width: wide, whole: Math.max(height, width) };
}

/** All of the stored picture, which the page then crops. */
async function storedShot(holdings: Holdings, object: number): Promise<Scene | undefined> {
  const [field, rows, columns, scales] = ['field', 'field_row', 'field_column', 'scale'].map(holdings.column);
  if (!field || !rows || !columns) {
    const tile = await holdings.found(object);
    const step = holdings.step * (scales?.values[object] ?? 1);
    if (!tile) return undefined;
    const [height, width] = [tile.height * step, tile.width * step];
    return { tile, top: 0, left: 0, height, width, whole: Math.max(height, width) };
  }
  const {
    picture,
    top = 0,
    left = 0,
    height = 0,
    width = 0,
  } = holdings.fields.get(field.levels?.[field.values[object]] ?? '') ?? {};
  if (height === 0) return undefined;
  const shot = { top, left, height, width, whole: Math.max(height, width) };
  if (picture) return { ...shot, tile: await holdings.reader.tileIn(picture, 0) };
  const others = objectsWhere(field.values.length, (other) => field.values[other] === field.values[object]);
  return {
    ...shot,
    others: Float32Array.from([...others].flatMap((other) => [rows.values[other], columns.values[other]])),
    note: "Only the first fields have stored pictures. The dots are this field's objects.",
  };
}

export async function sceneOf(holdings: Holdings, object: number, side?: number): Promise<Scene | undefined> {
  const [row, column, area, pixelSize] = ['field_row', 'field_column', 'area', 'pixel_size'].map(
    (name) => holdings.column(name)?.values[object],
  );
  const at = row === undefined || column === undefined ? undefined : ([row, column] as const);
  const original = await holdings.original?.(object, { at, side });
  const shot = typeof original === 'object' ? original : await storedShot(holdings, object);
  if (!shot) return undefined;
  const isVolume = holdings.summary.tile.depth !== undefined;
  return {
    ...shot,
    note: [typeof original === 'string' && original, shot.note].filter(Boolean).join(' '),
    pixelSize: pixelSize || undefined,
    mark: at && { row: at[0], column: at[1], radius: (area ?? 64) ** (isVolume ? 1 / 3 : 1 / 2) },
  };
}
