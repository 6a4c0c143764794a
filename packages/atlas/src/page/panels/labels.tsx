import { plural } from '@gsub/support/internal';
import type { VNode } from 'preact';
import { objectsWhere } from '../../data/cells.js';
import type { Guesses } from '../../labelling/adviser.js';
import { Confusion } from '../charts/confusion.js';
import { useBench } from '../context.js';
import { exportLabels } from '../downloads.js';
import { accuracyOf, intervalOf } from '../logic/accuracy.js';
import { colourOf } from '../logic/colours.js';
import { percent } from '../logic/scales.js';
import { tally } from '../logic/shares.js';
import { Aids } from './aids.js';

const WHERE_KEPT = {
  disk: "Your labels are in the run's folder, as view/labels.csv. Pass that to gsub as its table of labels.",
  browser:
    'Your labels stay in this browser, and not in the file. Export them for gsub, or use gsub view to keep them on disk.',
  notebook: "Your labels go to the notebook's kernel, and last as long as that does.",
  nowhere: 'This browser will not keep your labels. Export them before you leave.',
};

function Score({ guesses, labels }: { guesses?: Guesses; labels: number }): VNode {
  const [all, unaided] = [guesses?.confusion, guesses?.unaided].map((counts) => counts && accuracyOf(counts));
  if (!guesses || !all)
    return (
      <p role="status" class="score">
        {labels < 2
          ? 'Give two or more different labels to a few objects, a lasso or a cluster. A classifier then guesses the rest.'
          : 'Label two or more of each kind to see a score.'}
      </p>
    );
  const { count, right } = guesses.drawn;
  return (
    <>
      <p role="status" class="score">
        Held-out accuracy {percent(all.score)}, as a mean over {plural(all.labels, 'label')}, from{' '}
        {plural(all.objects, 'object')}.
        {unaided &&
          unaided.objects < all.objects &&
          ` Without accepted guesses it is ${percent(unaided.score)}.`}
      </p>
      <p class="faint">
        {count > 0
          ? `Of ${plural(count, 'object')} drawn at random, the guess was right for ${percent(right / count)} (95% interval ${intervalOf(right, count).map(percent).join(' to ')}).`
          : 'That is on objects like those you labelled. Whole clusters and accepted guesses make it too high, and corrections too low. For a fair figure, label some at random.'}
      </p>
    </>
  );
}

function Strays(): VNode {
  const { labelling } = useBench();
  const { strays, keptIn } = labelling.labels.value;
  return (
    <>
      {strays.changed > 0 && (
        <p class="warning">
          {plural(strays.changed, 'stored label')} went to objects with these names, but with other outlines
          or places. They are not applied.{' '}
          <button type="button" onClick={() => labelling.adoptStrays()}>
            Apply them by name
          </button>
        </p>
      )}
      {strays.gone > 0 && keptIn === 'disk' && (
        <p class="faint">
          The history also has {plural(strays.gone, 'label')} for names that this run lacks.
        </p>
      )}
    </>
  );
}

function Counts(): VNode {
  const bench = useBench();
  const { column, counts, guessColumns } = bench.labelling;
  const { levels, values } = column.value;
  const withGuesses = guessColumns.value[0] && tally(guessColumns.value[0]);
  return (
    <table>
      <thead>
        <tr>
          <th>Label</th>
          <th>Labelled</th>
          <th>Guessed</th>
        </tr>
      </thead>
      <tbody>
        {levels.map(
          (label, level) =>
            counts.value[level] > 0 && (
              <tr key={label}>
                <th>
                  <button
                    type="button"
                    class="plain"
                    title="Select these"
                    onClick={() => bench.select(bench.where((i) => values[i] === level))}
                  >
                    <i style={{ background: colourOf(level) }} />
                    {label}
                  </button>
                </th>
                <td>{counts.value[level].toLocaleString('en')}</td>
                <td>{withGuesses && (withGuesses[level + 1] - counts.value[level]).toLocaleString('en')}</td>
              </tr>
            ),
        )}
      </tbody>
    </table>
  );
}

export function Labels(): VNode {
  const bench = useBench();
  const { labelling } = bench;
  const { values, levels, keptIn } = labelling.labels.value;
  const [guesses, labels] = [labelling.guesses.value, labelling.inUse.value.length];
  const clear = (): Promise<boolean> =>
    labelling.give(
      objectsWhere(values.length, (i) => values[i] >= 0),
      '',
      'given',
    );
  return (
    <>
      <Score guesses={guesses} labels={labels} />
      <Strays />
      <Aids />
      {guesses && accuracyOf(guesses.confusion) && <Confusion levels={levels} counts={guesses.confusion} />}
      {labels > 0 && <Counts />}
      <p class={keptIn === 'nowhere' ? 'warning' : 'faint'}>{WHERE_KEPT[keptIn]}</p>
      <div class="row start">
        <button type="button" disabled={labels === 0} onClick={() => exportLabels(bench)}>
          Export labels
        </button>
        <button type="button" aria-disabled={labels === 0} onClick={() => labels > 0 && clear()}>
          Clear all
        </button>
      </div>
    </>
  );
}
