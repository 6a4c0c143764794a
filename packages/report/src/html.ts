/** Markup that `html` made. Anything else that is put into a page is escaped. */
export class Html {
  constructor(readonly source: string) {}
}

export type Content = Html | string | number | false | undefined | readonly Content[];

function render(content: Content): string {
  if (content instanceof Html) return content.source;
  if (Array.isArray(content)) return content.map(render).join('');
  return content === false || content === undefined
    ? ''
    : String(content).replace(/[&<>"']/g, (c) => `&#${c.charCodeAt(0)};`);
}

export const html = (parts: TemplateStringsArray, ...values: Content[]): Html =>
  new Html(parts.map((part, i) => part + render(values[i])).join(''));

/** A table with a heading for each row, and perhaps for each column. */
export const table = (
  rows: readonly (readonly [Content, readonly Content[]])[],
  columns?: readonly Content[],
): Html =>
  html`<div class="scroll"><table>${columns && html`<tr><td></td>${columns.map((column) => html`<th scope="col">${column}</th>`)}</tr>`}${rows.map(
    ([heading, cells]) =>
      html`<tr><th scope="row">${heading}</th>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`,
  )}</table></div>`;

const STYLE = new Html(`
:root { color-scheme: light dark; --line: #8884; --accent: #3b7ddd; --other: #d9822b; }
body { font: 16px/1.5 system-ui, sans-serif; max-width: 60rem; margin: 2rem auto; padding: 0 1rem; }
h2 { margin: 2.5rem 0 0; } p { margin: .3rem 0 1rem; }
img { display: block; width: 5.5rem; image-rendering: pixelated; border-radius: 3px; background: var(--line); }
.scroll { overflow-x: auto; } table { border-spacing: 4px; }
th[scope=col] { max-width: 5.5rem; } th { font-weight: 500; font-size: .85rem; } th[scope=row] { text-align: right; padding-right: .5rem; }
td { min-width: 5.5rem; text-align: center; font-size: .85rem; font-variant-numeric: tabular-nums; overflow-wrap: anywhere; } td img { margin: auto; }
svg { width: 100%; max-width: 44rem; } svg text { fill: currentColor; font-size: 12px; }
.map { position: relative; max-width: 44rem; aspect-ratio: 1; border: 1px solid var(--line); } .map img { position: absolute; }
`);

/** A page that loads nothing and runs nothing. */
export const page = (title: string, ...body: Content[]): string =>
  html`<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>${title}</title><style>${STYLE}</style>
<body><h1>${title}</h1>${body}</body></html>
`.source;
