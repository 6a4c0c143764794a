import type { VNode } from 'preact';
import { useBench } from './context.js';
import { Header } from './header.js';
import { MapView } from './map/map.js';
import { Clusters } from './panels/clusters.js';
import { Labels } from './panels/labels.js';
import { ObjectPanel } from './panels/object.js';
import { Selection } from './panels/selection.js';
import { Shapes } from './panels/shapes.js';
import { TablePanel } from './panels/table.js';
import { Unusual } from './panels/unusual.js';
import { SelectionBar } from './parts/selection-bar.js';

const PANELS = { Clusters, Object: ObjectPanel, Selection, Labels, Table: TablePanel, Unusual, Shapes };

function Panels(): VNode {
  const { tab, tabs } = useBench();
  const Panel = PANELS[tab.value];
  function moveTab({ key, currentTarget }: KeyboardEvent): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (!step) return;
    const index = (tabs.indexOf(tab.value) + step + tabs.length) % tabs.length;
    tab.value = tabs[index];
    ((currentTarget as HTMLElement).children[index] as HTMLElement).focus();
  }
  return (
    <aside>
      <div role="tablist" onKeyDown={moveTab}>
        {tabs.map((name) => (
          <button
            type="button"
            role="tab"
            key={name}
            aria-selected={name === tab.value}
            tabIndex={name === tab.value ? 0 : -1}
            onClick={() => {
              tab.value = name;
            }}
          >
            {name}
          </button>
        ))}
      </div>
      <div role="tabpanel" aria-label={tab.value} key={tab.value}>
        <Panel />
      </div>
    </aside>
  );
}

function Footer(): VNode {
  const { message, summary, points } = useBench();
  const hint =
    points.backdrop.length > 0
      ? 'The faint grey points are the earlier run. Each object here lies among those that are most like it.'
      : 'Alike objects lie together. Distances between islands mean little.';
  return (
    <footer>
      <span role="status">{message.value || hint}</span>
      <details>
        <summary>How this was made</summary>
        <ul>
          {summary.notes.map((note) => (
            <li key={note}>{note}</li>
          ))}
        </ul>
      </details>
    </footer>
  );
}

export const App = (): VNode => (
  <>
    <Header />
    <main>
      <MapView />
      <Panels />
    </main>
    <SelectionBar />
    <Footer />
  </>
);
