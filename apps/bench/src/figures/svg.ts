import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ImageShape } from '@gsub/datasets';
import { encodePng } from '@gsub/datasets/node';
import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';

/** A piece of a figure, drawn from its own top left corner. */
export interface Panel {
  readonly width: number;
  readonly height: number;
  readonly markup: string;
}

/** Okabe and Ito's colours, which the colour-blind can tell apart. */
export const COLOURS = {
  blue: '#0072b2',
  orange: '#e69f00',
  green: '#009e73',
  red: '#d55e00',
  pink: '#cc79a7',
  sky: '#56b4e9',
  black: '#222222',
} as const;

const escaped = (words: string): string => words.replace(/[&<>]/g, (c) => `&#${c.charCodeAt(0)};`);

export const label = (words: string, width: number, height = 24, bold = false): Panel => ({
  width,
  height,
  markup: `<text x="${width / 2}" y="${height / 2}" dy="0.35em" text-anchor="middle"${bold ? ' font-weight="600"' : ''}>${escaped(words)}</text>`,
});

function stack(panels: readonly Panel[], along: 'width' | 'height', gap: number): Panel {
  let offset = 0;
  const parts = panels.map((panel) => {
    const placed = `<g transform="translate(${along === 'width' ? `${offset} 0` : `0 ${offset}`})">${panel.markup}</g>`;
    offset += panel[along] + gap;
    return placed;
  });
  const [width, height] = (['width', 'height'] as const).map((side) =>
    side === along ? offset - gap : Math.max(...panels.map((panel) => panel[side])),
  );
  return { width, height, markup: parts.join('') };
}

export const row = (panels: readonly Panel[], gap = 4): Panel => stack(panels, 'width', gap);

export const column = (panels: readonly Panel[], gap = 4): Panel => stack(panels, 'height', gap);

export const titled = (title: string, panel: Panel): Panel =>
  column([label(title, panel.width, 24, true), panel], 0);

export async function picture(values: Float32Array, shape: ImageShape, side = 80): Promise<Panel> {
  const png = (await encodePng(values, shape)).toString('base64');
  return {
    width: side,
    height: side,
    markup: `<image width="${side}" height="${side}" style="image-rendering:pixelated" href="data:image/png;base64,${png}"/>`,
  };
}

export function chart(options: Plot.PlotOptions & Pick<Panel, 'width' | 'height'>): Panel {
  const drawn = Plot.plot({
    style: { fontSize: '12px' },
    marginBottom: 40,
    ...options,
    document: parseHTML('<html></html>').document,
  });
  return { width: options.width, height: options.height, markup: drawn.outerHTML };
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

/** On a white card, so that it reads on any page. */
export function writeFigure(folder: string, name: string, { width, height, markup }: Panel): void {
  const [across, down] = [width, height].map((side) => Math.ceil(side + 24));
  const path = join(folder, `${name}.svg`);
  writeFileSync(
    path,
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${across} ${down}" width="${across}" height="${down}" font-family="system-ui, sans-serif" font-size="13" color="#222" fill="#222">` +
      `<rect width="100%" height="100%" rx="8" fill="#fff"/><g transform="translate(12 12)">${markup}</g></svg>\n`,
  );
  console.error(`Wrote ${path}`);
}
