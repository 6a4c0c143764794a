// The program in atlas.html. data.ts unpacks the page's content, state.ts holds what the reader has chosen, and
// map/ and panels/ show both. Users' text reaches the page only as text nodes, attributes and canvas text.
import { render, type VNode } from 'preact';
import { content } from './data.js';
import { Header } from './header.js';
import { labelling, startLabelling } from './labels.js';
import { MapView } from './map/map.js';
import { listenForNotebook } from './notebook.js';
import { Clusters } from './panels/clusters.js';
import { Labels } from './panels/labels.js';
import { ObjectPanel } from './panels/object.js';
import { Selection } from './panels/selection.js';
import { Shapes } from './panels/shapes.js';
import { Unusual } from './panels/unusual.js';
import { labelSelection, SelectionBar } from './parts/selection-bar.js';
import { state, TABS, update, useRedraws } from './state.js';

const PANELS = { Clusters, Object: ObjectPanel, Selection, Labels, Unusual, Shapes };

const HINT = content.backdrop
  ? 'The faint grey points are the earlier run. Each object here lies among those that are most like it.'
  : 'Alike objects lie together. Distances between islands mean little.';

function moveTab({ key, currentTarget }: KeyboardEvent): void {
  const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
  if (!step) return;
  const index = (TABS.indexOf(state.tab) + step + TABS.length) % TABS.length;
  update({ tab: TABS[index] });
  ((currentTarget as HTMLElement).children[index] as HTMLElement).focus();
}

function App(): VNode {
  useRedraws();
  const Panel = PANELS[state.tab];
  return (
    <>
      <Header />
      <main>
        <MapView />
        <aside>
          <div role="tablist" onKeyDown={moveTab}>
            {TABS.map((tab) => (
              <button
                type="button"
                role="tab"
                key={tab}
                aria-selected={tab === state.tab}
                tabIndex={tab === state.tab ? 0 : -1}
                onClick={() => update({ tab })}
              >
                {tab}
              </button>
            ))}
          </div>
          <div role="tabpanel" aria-label={state.tab} key={state.tab}>
            <Panel />
          </div>
          <SelectionBar />
        </aside>
      </main>
      <footer>
        <span role="status">{state.message || HINT}</span>
        {content.notes.length > 0 && (
          <details>
            <summary>How this was made</summary>
            <ul>
              {content.notes.map((note) => (
                <li key={note}>{note}</li>
              ))}
            </ul>
          </details>
        )}
      </footer>
    </>
  );
}

addEventListener('keydown', ({ key, target, ctrlKey, metaKey, altKey }) => {
  const { levels } = labelling.column;
  const isTyping = target instanceof HTMLInputElement || target instanceof HTMLSelectElement;
  if (
    /^[1-9]$/.test(key) &&
    levels.length < 10 &&
    levels[Number(key) - 1] &&
    !(isTyping || ctrlKey || metaKey || altKey)
  )
    labelSelection(levels[Number(key) - 1]);
});
startLabelling();
listenForNotebook();
render(<App />, document.body.appendChild(Object.assign(document.createElement('div'), { id: 'app' })));
