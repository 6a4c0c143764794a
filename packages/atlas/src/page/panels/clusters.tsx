import { plural } from '@gsub/support/internal';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { AXES } from '../../tiles/volumes.js';
import { useBench } from '../context.js';
import { colourOf } from '../logic/colours.js';
import { percent } from '../logic/scales.js';
import { crossTally, tally } from '../logic/shares.js';
import { Extra, Gallery } from '../parts/pictures.js';
import { focusLabelBox } from '../parts/selection-bar.js';
import { SHARES_KEY, ShareChoice, Shares, shareColumn } from '../parts/shares.js';
import { BranchView } from './branch.js';

function Average({ tile, cluster }: { tile: number; cluster: number }): VNode {
  const label = `Average of cluster ${cluster}`;
  if (!useBench().summary.tile.depth) return <Extra tile={tile} label={label} />;
  return (
    <div class="three">
      {AXES.map((name, axis) => (
        <Extra key={name} tile={tile} axis={axis} label={`${label}, along ${name}`} />
      ))}
    </div>
  );
}

function AllClusters(): VNode {
  const bench = useBench();
  const { clusters, summary } = bench;
  const column = shareColumn(bench);
  const tallies = useMemo(
    () => column && { each: crossTally(clusters, column), all: tally(column) },
    [column],
  );
  return (
    <>
      <div class="row">
        <p class="faint">Each cluster's aligned average, and typical members. {column && SHARES_KEY}</p>
        <ShareChoice />
      </div>
      {summary.clusters.map(({ count, words, average, typical }, cluster) => {
        // A new batch may lack some clusters, and its levels then skip those.
        const level = clusters.levels?.indexOf(String(cluster)) ?? -1;
        function select(): void {
          bench.select(bench.where((object) => clusters.values[object] === level));
          focusLabelBox();
        }
        return level < 0 ? null : (
          <article key={average} aria-label={`Cluster ${cluster}`}>
            <div class="row">
              <h2>
                <i style={{ background: colourOf(level) }} /> Cluster {cluster}{' '}
                <span class="faint">
                  {plural(count, 'object')}, {percent(count / summary.total)}
                  {words && `: ${words}`}
                </span>
              </h2>
              <button type="button" aria-label={`Select cluster ${cluster}`} onClick={select}>
                Select
              </button>
              <button
                type="button"
                aria-label={`Open cluster ${cluster}`}
                title="See its worst members, and approve it or split it"
                onClick={() => {
                  bench.path.value = [level];
                }}
              >
                Open
              </button>
            </div>
            <div class="cluster">
              <Average tile={average} cluster={cluster} />
              <Gallery objects={typical} />
            </div>
            {column && tallies && <Shares column={column} own={tallies.each[level]} all={tallies.all} />}
          </article>
        );
      })}
    </>
  );
}

export function Clusters(): VNode {
  const path = useBench().path.value;
  return path.length === 0 ? <AllClusters /> : <BranchView path={path} />;
}
