import { MEASURE } from '../../table/measures.js';
import type { Stage } from './stage.js';

export const measure: Stage = {
  name: MEASURE,
  method: 'region properties',
  version: 1,
  needs: ['originals'],
  scope: 'batch',
  settings: () => ({}),
  async fit({ measure: measureAll, table, note }) {
    // Objects from fields come with their area.
    return { columns: (await measureAll(note)).filter(({ name }) => !table.find(name)) };
  },
};
