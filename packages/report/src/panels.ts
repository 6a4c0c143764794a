// Figures as SVG, made of panels: charts by Observable Plot, pictures and labels.
import { toBase64 } from '@gsub/support/internal';
import * as Plot from '@observablehq/plot';
import { encode } from 'fast-png';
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

/** XML cannot hold control characters at all. */
export const escaped = (words: string): string =>
  words.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ').replace(/[&<>]/g, (c) => `&#${c.charCodeAt(0)};`);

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

/** `bytes` has a square's pixels, with `channels` to each. It is drawn `side` wide. */
export function imagePanel(bytes: Uint8ClampedArray, channels: number, side: number): Panel {
  const pixels = Math.sqrt(bytes.length / channels);
  const png = toBase64(encode({ height: pixels, width: pixels, channels, data: bytes }));
  return {
    width: side,
    height: side,
    markup: `<image width="${side}" height="${side}" xlink:href="data:image/png;base64,${png}"/>`,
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

/** A whole file. It is on a white card, so that it reads on any page. */
export function svgOf({ width, height, markup }: Panel): string {
  const [across, down] = [width, height].map((side) => Math.ceil(side + 24));
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" viewBox="0 0 ${across} ${down}" width="${across}" height="${down}" font-family="system-ui, Helvetica, Arial, sans-serif" font-size="13" color="#222" fill="#222">` +
    `<rect width="100%" height="100%" rx="8" fill="#fff"/><g transform="translate(12 12)">${markup}</g></svg>\n`
  );
}
