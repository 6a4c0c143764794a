import { plural } from '@gsub/support/internal';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { colourOf } from '../colours.js';
import { count, everyObject, percent } from '../data.js';
import { exportLabels } from '../export.js';
import { doubted, labelling, leastCertain, setLabel, undo } from '../labels.js';
import { Gallery } from '../parts/pictures.js';
import { state, update } from '../state.js';

const WHERE_KEPT = {
  browser: 'Your labels stay in this browser, and not in the file.',
  notebook: "Your labels go to the notebook's kernel, and last as long as that does.",
  nowhere: 'This browser will not keep your labels. Export them before you leave.',
};

const OFFERED = 14;

export function Labels(): VNode {
  const { column, counts, guesses } = labelling;
  const total = counts.reduce((a, b) => a + b, 0);
  const [next, doubtful] = useMemo(
    () => [leastCertain(), doubted()].map((objects) => objects.slice(0, OFFERED)),
    [state.labelling],
  );
  const guessOf = (object: number): string =>
    guesses ? `${percent(guesses.probability[object])} ${column.levels[guesses.predicted[object]]}` : '';
  const guessed = column.levels.map(() => 0);
  for (const object of guesses ? everyObject : [])
    if (column.values[object] < 0) guessed[guesses?.predicted[object] ?? 0]++;
  return (
    <>
      <p role="status" class="score">
        {guesses?.score === undefined
          ? column.levels.length < 2
            ? 'Give two or more different labels to a few objects, a lasso or a cluster. A classifier then guesses the rest.'
            : 'Label two or more of each kind to see a score.'
          : `Cross-validated accuracy ${percent(guesses.score)}, as a mean over ${plural(column.levels.length, 'label')}, from ${plural(guesses.learnt, 'object')}.`}
      </p>
      {guesses?.score !== undefined && total < count && (
        <p class="faint">
          That is on objects like those you labelled. Whole clusters make it too high, and the least certain
          too low.
        </p>
      )}
      <div class="row start">
        <button type="button" class="primary" disabled={total === 0} onClick={exportLabels}>
          Export labels
        </button>
        <button type="button" disabled={!labelling.canUndo()} onClick={undo}>
          Undo
        </button>
        <button
          type="button"
          disabled={total === 0}
          onClick={() => setLabel(everyObject.filter(labelling.of), '')}
        >
          Clear all
        </button>
      </div>
      <p class={labelling.keptIn === 'nowhere' ? 'warning' : 'faint'}>
        {WHERE_KEPT[labelling.keptIn]} Pass the exported file to gsub as its table of labels.
      </p>
      {guesses && next.length > 0 && (
        <section aria-label="Least certain">
          <h2>
            Least certain <span class="faint">pick some, and label them</span>
          </h2>
          <Gallery objects={next} caption={guessOf} picks />
        </section>
      )}
      {doubtful.length > 0 && (
        <section aria-label="Doubted labels">
          <h2>
            Doubted labels <span class="faint">with the guess</span>
          </h2>
          <Gallery objects={doubtful} caption={guessOf} />
        </section>
      )}
      {total > 0 && (
        <table>
          <thead>
            <tr>
              <th>Label</th>
              <th>Labelled</th>
              {total < count && <th>Guessed</th>}
            </tr>
          </thead>
          <tbody>
            {column.levels.map((level, code) => (
              <tr key={level}>
                <th>
                  <button
                    type="button"
                    class="plain"
                    title="Select these"
                    onClick={() =>
                      update({ selection: everyObject.filter((i) => column.values[i] === code) })
                    }
                  >
                    <i style={{ background: colourOf(code) }} />
                    {level}
                  </button>
                </th>
                <td>{counts[code].toLocaleString('en')}</td>
                {total < count && <td>{guessed[code].toLocaleString('en')}</td>}
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </>
  );
}
