// Learns the templates. The next stage matches each object to them, once, for both its pose and its embedding.
import type { Templates } from '@gsub/poses';
import { suitsCentred } from '@gsub/poses/internal';
import { gridOf } from '@gsub/support/internal';
import { templatesFor } from '../../kinds/templates.js';
import { TEMPLATES } from '../../stored/schemas.js';
import type { Stage } from './stage.js';

export const pose: Stage<Templates> = {
  name: 'pose',
  method: 'templates',
  version: 1,
  needs: ['prepare'],
  scope: 'model',
  schema: TEMPLATES,
  settings: ({ group, centred, ignore = [], seed }) => ({
    group,
    centred: centred ?? false,
    ...(centred === false && { isChosen: true }),
    ignoreSize: ignore.includes('size'),
    seed,
  }),
  async fit({ images, flags, options, note }) {
    const { group, ignore, seed, size } = flags;
    const centred = flags.centred ?? (!images.columns?.field && suitsCentred(images));
    if (centred && !flags.centred)
      note(
        'These objects lie in the middle, among neighbours, so each is looked for there, as with `centred`. The results are exact under rotations and reflections, and not under translations. To look anywhere, pass `centred: false`.',
      );
    const templates = await templatesFor(images, {
      ...options,
      group,
      centred,
      ignore,
      seed,
      removesVignettes: true,
    });
    const side = Math.max(...gridOf(images.shape));
    const scale = Number(images.columns?.scale?.[0] ?? 1);
    if (scale >= 2 && templates.radius < side / 5 && !size)
      note(
        `Resizing left most objects under ${2 * templates.radius} pixels across. For more detail, pass \`size: ${2 * side}\`.`,
      );
    return { fitted: templates };
  },
};
