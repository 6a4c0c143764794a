// In a notebook the page is in a frame. The widget around it hands it a port, and hears of the selection and the labels there.
import { groupBy, range } from '@gsub/support/internal';
import type { Workbench } from '../store/workbench.js';
import { giveLabels, labelsAfter, type RowChanges } from './browser-keeper.js';
import type { Embedded } from './embedded.js';

/** apps/python looks for this in a stored page, to tell whether that can answer. */
const GREETING = 'gsub notebook 1';

export function listenForNotebook(bench: Workbench, { data, keeper, rows }: Embedded): void {
  if (parent === window) return;
  const { book } = data;
  const rowsOf = (objects: Iterable<number>): number[] =>
    Array.from(objects, (object) => rows?.[object] ?? object);
  const changed = (): number[] =>
    range(bench.summary.count).filter((object) => book.labelOf(object) !== book.givenLabelOf(object));
  let isTaking = false;
  async function take(changes: RowChanges): Promise<void> {
    const restored = changed().map((object) => [object, book.givenLabelOf(object)] as const);
    isTaking = true;
    await giveLabels(data, new Map([...restored, ...labelsAfter(changes, rows)]), 'the notebook');
    isTaking = false;
  }
  addEventListener('message', async ({ source, data: message, ports: [port] }) => {
    if (source !== parent || message?.greeting !== GREETING || !port) return;
    keeper.place = 'notebook';
    await take(message.changes);
    await bench.labelling.refresh();
    port.onmessage = (next) => take(next.data.changes);
    bench.selection.subscribe((selection) => port.postMessage({ selection: rowsOf(selection) }));
    book.subscribe(() => {
      if (!isTaking)
        port.postMessage({
          changes: [...groupBy(changed(), book.labelOf)].map(([label, objects]) => [label, rowsOf(objects)]),
        });
    });
  });
}
