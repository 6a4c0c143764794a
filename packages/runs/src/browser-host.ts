import { UsageError } from '@gsub/support/internal';
import type { Host } from './host.js';

export const host: Host = {
  threads(_, count = 1) {
    if (count > 1) throw new UsageError('A browser trains on one thread. Leave out `threads`.');
    return undefined;
  },
  measurers: () => [],
  useTensorflow: () => Promise.reject(new UsageError("`backend: 'tensorflow'` needs Node.")),
};
