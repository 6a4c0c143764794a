// In a notebook the page is in a frame. The widget around it hands it a port, and hears of the selection and the labels there.
import { labelChanges, takeChanges } from './labels.js';
import { state, subscribe } from './state.js';

/** apps/python looks for this in a stored page, to tell whether that can answer. */
const GREETING = 'gsub notebook 1';

export function listenForNotebook(): void {
  if (parent === window) return;
  addEventListener('message', ({ source, data, ports: [port] }) => {
    if (source !== parent || data?.greeting !== GREETING || !port) return;
    takeChanges(data.changes);
    port.onmessage = (message) => takeChanges(message.data.changes);
    let told = { selection: state.selection, labelling: state.labelling };
    port.postMessage({ selection: state.selection });
    subscribe(() => {
      const { selection, labelling } = state;
      if (selection !== told.selection) port.postMessage({ selection });
      if (labelling !== told.labelling) port.postMessage({ changes: labelChanges() });
      told = { selection, labelling };
    });
  });
}
