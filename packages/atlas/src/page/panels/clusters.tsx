import { plural } from '@gsub/support/internal';
import type { VNode } from 'preact';
import { colourOf } from '../colours.js';
import { clusterOf, content, count, everyObject, percent } from '../data.js';
import { Extra, Gallery } from '../parts/pictures.js';
import { ShareChoice, Shares, shareColumn } from '../parts/shares.js';
import { update } from '../state.js';
import { AXES } from '../volumes.js';

const members = content.clusters.map((): number[] => []);
for (const object of everyObject) members[clusterOf[object]].push(object);

export function Clusters(): VNode {
  const column = shareColumn();
  return (
    <>
      <div class="row">
        <p class="faint">Each cluster's aligned average, and then typical members.</p>
        <ShareChoice />
      </div>
      {content.clusters.map((group, cluster) =>
        group.count === 0 ? null : (
          <article key={group.average} aria-label={`Cluster ${cluster}`}>
            <div class="row">
              <h2>
                <i style={{ background: colourOf(cluster) }} /> Cluster {cluster}{' '}
                <span class="faint">
                  {plural(group.count, 'object')}, {percent(group.count / count)}
                  {group.words && `: ${group.words}`}
                </span>
              </h2>
              <button
                type="button"
                aria-label={`Select cluster ${cluster}`}
                onClick={() => update({ selection: members[cluster] })}
              >
                Select
              </button>
            </div>
            <div class="cluster">
              {content.found.depth ? (
                <div class="three">
                  {AXES.map((name, axis) => (
                    <Extra
                      key={name}
                      tile={group.average}
                      axis={axis}
                      label={`Average of cluster ${cluster}, along ${name}`}
                    />
                  ))}
                </div>
              ) : (
                <Extra tile={group.average} label={`Average of cluster ${cluster}`} />
              )}
              <Gallery objects={group.typical} />
            </div>
            {column && <Shares column={column} objects={members[cluster]} />}
          </article>
        ),
      )}
    </>
  );
}
