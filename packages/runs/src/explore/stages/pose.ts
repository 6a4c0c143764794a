// Learns the templates. The next stage matches each object to them, once, for both its pose and its embedding.
import type { Templates } from '@gsub/poses';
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
  settings: ({ group, centred = false, ignore = [], seed }) => ({
    group,
    centred,
    ignoreSize: ignore.includes('size'),
    seed,
  }),
  async fit({ images, flags, options, note }) {
    const { group, centred, ignore, seed, size } = flags;
    const templates = await templatesFor(images, { ...options, group, centred, ignore, seed });
    const side = Math.max(...gridOf(images.shape));
    const scale = Number(images.columns?.scale?.[0] ?? 1);
    if (scale >= 2 && templates.radius < side / 5 && !size)
      note(
        `Resizing left most objects under ${2 * templates.radius} pixels across. For more detail, pass \`size: ${2 * side}\`.`,
      );
    return { fitted: templates };
  },
};
