import { csvLine, needsMark, plural } from '@gsub/support/internal';
import type { Workbench } from './store/workbench.js';

const ROWS_AT_ONCE = 5000;

type Row = Parameters<typeof csvLine>[0];

export function download(bench: Workbench, blob: Blob, name: string, what = 'the view'): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  bench.say(`Saved ${what} as ${name}.`);
}

async function downloadTable(
  bench: Workbench,
  parts: AsyncIterable<readonly Row[]> | Iterable<readonly Row[]>,
  name: string,
): Promise<void> {
  const blobs: Blob[] = [];
  let [count, isMarked] = [-1, false];
  for await (const rows of parts) {
    blobs.push(new Blob(rows.map(csvLine)));
    count += rows.length;
    isMarked ||= needsMark(rows);
  }
  download(
    bench,
    new Blob([isMarked ? '\ufeff' : '', ...blobs], { type: 'text/csv' }),
    name,
    plural(count, 'row'),
  );
}

export const exportLabels = (bench: Workbench): Promise<void> =>
  bench.data
    .labelTable()
    .then((rows) => downloadTable(bench, [rows], 'labels.csv'))
    .catch(bench.complain);

export function exportSelection(bench: Workbench): Promise<void> {
  const objects = bench.selection.value.toSorted();
  async function* parts(): AsyncGenerator<Row[]> {
    for (let first = 0; first < objects.length; first += ROWS_AT_ONCE)
      yield (await bench.data.table(objects.subarray(first, first + ROWS_AT_ONCE))).slice(Number(first > 0));
  }
  return downloadTable(bench, parts(), 'selection.csv').catch(bench.complain);
}

/** As dark ink on white, whatever the page's colours are. */
export function svgText(svg: SVGSVGElement): string {
  const copy = svg.cloneNode(true) as SVGSVGElement;
  const [width, height] = (svg.getAttribute('viewBox') ?? '').split(' ').slice(2);
  for (const [attribute, value] of Object.entries({
    width,
    height,
    color: '#1b1f27',
    style: 'background: #fff',
  }))
    copy.setAttribute(attribute, value);
  // A name may hold characters that XML cannot.
  return new XMLSerializer().serializeToString(copy).replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}

export const exportSvg = (bench: Workbench, svg: SVGSVGElement, name: string): void =>
  download(bench, new Blob([svgText(svg)], { type: 'image/svg+xml' }), `${name}.svg`);
