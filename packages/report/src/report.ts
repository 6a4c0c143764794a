import { anyOf, checkSettings } from '@gsub/support/internal';
import { type Content, type Html, html, page, table } from './html.js';
import { type Loss, lossCurve } from './loss-curve.js';
import { type Picture, paint } from './picture.js';
import { type Placed, thumbnailMap } from './thumbnail-map.js';

export type Cell = Picture | string | number | undefined;

export interface Section {
  readonly title: string;
  readonly text?: string;
  /** A table. Each row's first cell is its heading. */
  readonly rows?: readonly (readonly Cell[])[];
  /** The headings over the rows' other cells. */
  readonly columns?: readonly Cell[];
  readonly map?: readonly Placed[];
  /** One or two training curves, by name. */
  readonly losses?: Readonly<Record<string, readonly Loss[]>>;
}

export interface Report {
  readonly title: string;
  readonly text?: string;
  readonly sections: readonly Section[];
}

const draw = (cell: Cell): Content => (typeof cell === 'object' ? paint(cell) : cell);

function section(given: Section): Html {
  checkSettings(
    'renderReport, in a section',
    given,
    anyOf('title', 'text', 'rows', 'columns', 'map', 'losses'),
  );
  const { title, text, rows, columns, map, losses } = given;
  const body = [
    rows &&
      table(
        rows.map(([heading, ...cells]) => [draw(heading), cells.map(draw)]),
        columns?.map(draw),
      ),
    map && thumbnailMap(map),
    losses && lossCurve(losses),
  ];
  return html`<section><h2>${title}</h2><p>${text}</p>${body}</section>`;
}

/**
 * One HTML page that loads nothing and runs nothing. All text is escaped, and equal input gives equal bytes.
 * @example
 * const dot = { shape: [1, 1, 1], values: [0.5] };
 * const page = renderReport({ title: 'Cells', sections: [{ title: 'Input', rows: [['grey', dot]] }] });
 */
export function renderReport(report: Report): string {
  checkSettings('renderReport', report, anyOf('title', 'text', 'sections'));
  if (!Array.isArray(report?.sections)) throw new TypeError('renderReport: expected { title, sections }.');
  return page(report.title, html`<p>${report.text}</p>`, report.sections.map(section));
}
