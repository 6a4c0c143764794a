// One cluster of the tree: approve it, or split it.
import { plural } from '@gsub/support/internal';
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Branch } from '../../labelling/tree.js';
import { useAnswer, useBench } from '../context.js';
import { nextPath } from '../logic/walk.js';
import { Gallery } from '../parts/pictures.js';
import type { Workbench } from '../store/workbench.js';

const nameOf = ({ clusters }: Workbench, [level, ...parts]: readonly number[]): string =>
  [`Cluster ${clusters.levels?.[level]}`, ...parts.map((place) => place + 1)].join('.');

interface ApprovalProps {
  branch: Branch;
  /** The reader has moved on, and this cluster shows only until the next one has come. */
  isLeft: boolean;
  onApproved(): void;
}

function Approval({ branch, isLeft, onApproved }: ApprovalProps): VNode {
  const bench = useBench();
  const [text, setText] = useState('');
  const { values } = bench.labelling.column.value;
  const strangers = new Set(bench.selection.value.length < 200 ? bench.selection.value : []);
  const approved = branch.members.filter((object) => values[object] < 0 && !strangers.has(object));
  async function approve(event: Event): Promise<void> {
    event.preventDefault();
    if (isLeft || !text.trim() || !(await bench.label(approved, text.trim(), 'cluster'))) return;
    setText('');
    onApproved();
  }
  return (
    <form class="row" onSubmit={approve}>
      <input
        aria-label="Label of the cluster"
        placeholder="Its label"
        list="labels"
        maxLength={200}
        value={text}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
      />
      <button type="submit" class="primary" aria-disabled={isLeft || !text.trim() || approved.length === 0}>
        Approve {plural(approved.length, 'object')}
      </button>
    </form>
  );
}

export function BranchView({ path }: { path: readonly number[] }): VNode {
  const bench = useBench();
  const { values, levels } = bench.labelling.labels.value;
  // What is shown stays as it is while strangers are labelled, until the reader moves on.
  const branch = useAnswer(() => bench.data.branch(path).then((own) => ({ ...own, path })), [path], true);
  const unlabelled = branch?.members.filter((object) => values[object] < 0).length ?? 0;
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    if (document.activeElement === document.body) heading.current?.focus();
    bench.branch.value = branch?.members ?? new Int32Array();
    return () => {
      bench.branch.value = new Int32Array();
    };
  }, [branch]);
  if (!branch) return <p class="faint">Sorting its members…</p>;
  function go(to: readonly number[]): void {
    bench.select([]);
    bench.path.value = to;
  }
  const onward = (): Promise<void> => nextPath(bench.data, branch.path).then(go, bench.complain);
  const caption = (object: number): string => levels[values[object]] ?? '';
  return (
    <>
      <div class="row">
        <h2 ref={heading} tabIndex={-1}>
          {nameOf(bench, branch.path)}{' '}
          <span class="faint">
            {plural(branch.members.length, 'object')}, {unlabelled.toLocaleString('en')} with no label
          </span>
        </h2>
        <button type="button" onClick={() => go(branch.path.slice(0, -1))}>
          Up
        </button>
        <button type="button" onClick={() => bench.select(branch.members)}>
          Select
        </button>
        <button
          type="button"
          aria-disabled={branch.parts.length === 0}
          onClick={() => branch.parts.length > 0 && go([...branch.path, 0])}
        >
          Split
        </button>
        <button type="button" onClick={onward}>
          Next
        </button>
      </div>
      {branch.typical.length > 0 && (
        <>
          <section aria-label="Typical members">
            <h2>Typical members</h2>
            <Gallery objects={branch.typical} caption={caption} picks />
          </section>
          <section aria-label="Worst members">
            <h2>
              Worst members{' '}
              <span class="faint">the farthest from its middle. Press strangers to leave them out.</span>
            </h2>
            <Gallery objects={branch.worst} caption={caption} picks />
          </section>
          <Approval branch={branch} isLeft={branch.path !== path} onApproved={onward} />
        </>
      )}
      {branch.parts.map(({ place, count, unlabelled: left, typical }) => {
        const name = nameOf(bench, [...branch.path, place]);
        return (
          <article key={place} aria-label={name}>
            <div class="row">
              <h2>
                {name}{' '}
                <span class="faint">
                  {plural(count, 'object')}
                  {left < count && `, ${left} with no label`}
                </span>
              </h2>
              <button
                type="button"
                aria-label={`Open ${name.toLowerCase()}`}
                onClick={() => go([...branch.path, place])}
              >
                Open
              </button>
            </div>
            <Gallery objects={typical} />
          </article>
        );
      })}
    </>
  );
}
