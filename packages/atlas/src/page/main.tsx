// The page. It takes its data from one of sources/, holds the reader's choices in store/, and shows both in map/ and
// panels/. Users' text reaches it only as text nodes, attributes and canvas text.
import { render } from 'preact';
import { App } from './app.js';
import { Bench } from './context.js';
import { embeddedData, storageNamed } from './sources/embedded.js';
import { listenForNotebook } from './sources/notebook.js';
import { servedData } from './sources/served.js';
import { Workbench } from './store/workbench.js';

const AUTHOR = 'gsub tab';
const RETRY = 3000;

/** It lasts through a reload, and so does what the tab may undo. */
function authorOfTab(): string {
  const store = storageNamed('sessionStorage');
  const author = store?.getItem(AUTHOR) ?? crypto.getRandomValues(new Uint32Array(1))[0].toString(36);
  store?.setItem(AUTHOR, author);
  return author;
}

/** A hidden tab does not wait on the server, since a browser has only a few connections to it. */
async function followLabels(bench: Workbench): Promise<never> {
  for (;;) {
    await bench.labelling.refresh(true).catch((error) => {
      bench.complain(error);
      return new Promise((resolve) => setTimeout(resolve, RETRY));
    });
    if (document.hidden)
      await new Promise((resolve) => document.addEventListener('visibilitychange', resolve, { once: true }));
  }
}

async function start(root: HTMLElement): Promise<void> {
  const text = document.getElementById('content')?.textContent;
  const embedded = text ? await embeddedData(JSON.parse(text)) : undefined;
  const bench = await Workbench.open(embedded?.data ?? servedData(location.href), authorOfTab());
  render(
    <Bench.Provider value={bench}>
      <App />
    </Bench.Provider>,
    root,
  );
  if (embedded) listenForNotebook(bench, embedded);
  addEventListener('beforeunload', (event) => bench.labelling.saving.value > 0 && event.preventDefault());
  await followLabels(bench);
}

const root = document.body.appendChild(Object.assign(document.createElement('div'), { id: 'app' }));
start(root).catch((error: Error) =>
  render(
    <p role="alert" class="problem">
      {error.message}
    </p>,
    root,
  ),
);
