import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ImageShape } from '@gsub/datasets';
import { encodePng } from '@gsub/datasets/node';
import { escaped, type Panel, row, svgOf } from '@gsub/report/internal';
import type * as Plot from '@observablehq/plot';

export { COLOURS, chart, column, label, type Panel, row, titled } from '@gsub/report/internal';

export async function picture(values: Float32Array, shape: ImageShape, side = 80): Promise<Panel> {
  const png = (await encodePng(values, shape)).toString('base64');
  return {
    width: side,
    height: side,
    markup: `<image width="${side}" height="${side}" style="image-rendering:pixelated" href="data:image/png;base64,${png}"/>`,
  };
}

export interface Stroke {
  readonly colour: string;
  readonly dashed?: boolean;
}

export const legend = (entries: Readonly<Record<string, Stroke>>): Panel =>
  row(
    Object.entries(entries).map(([name, { colour, dashed }]) => ({
      width: 34 + 7.8 * name.length,
      height: 24,
      markup: `<path d="M0 12h24" stroke="${colour}" stroke-width="2.5"${dashed ? ' stroke-dasharray="5 3"' : ''}/><text x="29" y="12" dy="0.35em">${escaped(name)}</text>`,
    })),
    8,
  );

export const strokeOf = ({ colour, dashed }: Stroke): Plot.MarkOptions => ({
  stroke: colour,
  strokeWidth: 2,
  strokeDasharray: dashed ? '5 3' : undefined,
});

export function writeFigure(folder: string, name: string, panel: Panel): void {
  const path = join(folder, `${name}.svg`);
  writeFileSync(path, svgOf(panel));
  console.error(`Wrote ${path}`);
}
