// Pages of objects that are worth labelling next.
import { plural } from '@gsub/support/internal';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Offer } from '../../labelling/adviser.js';
import { useAnswer, useBench } from '../context.js';
import { percent } from '../logic/scales.js';
import { Choice } from '../parts/choice.js';
import { Gallery } from '../parts/pictures.js';

const AIDS: Record<Offer['kind'], { title: string; hint: string }> = {
  likely: {
    title: 'Confirm guesses',
    hint: 'Press each wrong one and give it its label. Then accept the rest.',
  },
  next: {
    title: 'Grow a label',
    hint: 'The nearest objects with no label. Press strangers to leave them out, and stop when they are many.',
  },
  uncertain: { title: 'Least certain', hint: 'Pick some, and label them.' },
  random: {
    title: 'At random',
    hint: 'Label every one. These give an accuracy that no choice of yours has bent.',
  },
  doubted: {
    title: 'Doubted labels',
    hint: 'Labelled objects that the classifier takes for something else, with its guess.',
  },
};

export function Aids(): VNode {
  const bench = useBench();
  const { inUse, labels } = bench.labelling;
  const { values, levels, version } = labels.value;
  const [kind, setKind] = useState<Offer['kind']>('likely');
  const [chosen, setLabel] = useState('');
  const label = inUse.value.includes(chosen) ? chosen : inUse.value[0];
  /** By label. Turning a page makes a new one. */
  const [refused, setRefused] = useState<ReadonlyMap<string, number[]>>(new Map());
  // A page that is to be accepted must stay as it is while its strangers are labelled.
  const isAccepted = kind === 'likely' || kind === 'next';
  const offered = useAnswer(
    () => bench.data.offer({ kind, label, except: kind === 'next' ? refused.get(label) : undefined }),
    [kind, kind === 'next' && label, refused, isAccepted ? inUse.value.length > 1 : version],
    !isAccepted,
  );
  const objects = offered?.map(({ object }) => object) ?? [];
  useEffect(() => {
    bench.drawn.value = kind === 'random' ? objects : [];
    return () => {
      bench.drawn.value = [];
    };
  }, [kind, offered]);

  const strangers = objects.filter((object) => bench.selection.value.includes(object));
  const rest = offered?.filter(({ object }) => values[object] < 0 && !strangers.includes(object)) ?? [];
  async function accept(): Promise<void> {
    const given = kind === 'next' ? label : rest.map((own) => own.label as string);
    if (
      rest.length > 0 &&
      !(await bench.label(
        Int32Array.from(rest, ({ object }) => object),
        given,
        'accepted',
      ))
    )
      return;
    bench.select([]);
    setRefused(
      new Map(refused).set(label, [...(refused.get(label) ?? []), ...(kind === 'next' ? strangers : [])]),
    );
  }
  function captionOf(object: number): string {
    const { label: guess, probability = 0 } = offered?.find((own) => own.object === object) ?? {};
    if (kind !== 'doubted' && values[object] >= 0) return `✓ ${levels[values[object]]}`;
    return kind === 'likely'
      ? String(guess)
      : kind === 'uncertain' || kind === 'doubted'
        ? `${percent(probability)} ${guess}`
        : '';
  }
  return (
    <section aria-label={AIDS[kind].title}>
      <div class="row start">
        <Choice
          label="Show"
          options={Object.keys(AIDS) as Offer['kind'][]}
          value={kind}
          nameOf={(own) => AIDS[own].title}
          onChoose={setKind}
        />
        {kind === 'next' && <Choice label="Grow" options={inUse.value} value={label} onChoose={setLabel} />}
        {isAccepted && (
          <button type="button" class="primary" aria-disabled={objects.length === 0} onClick={accept}>
            Accept {plural(rest.length, 'object')}
          </button>
        )}
      </div>
      <p class="faint">
        {offered?.length !== 0
          ? AIDS[kind].hint
          : inUse.value.length < (kind === 'next' ? 1 : 2)
            ? 'This needs more labels.'
            : 'There are none.'}
      </p>
      <Gallery objects={objects} caption={captionOf} picks={kind !== 'doubted'} />
    </section>
  );
}
