import { UsageError } from '@gsub/support/internal';
import { host } from '#host';
import type { Disk } from './host.js';

/** `what` is the argument that needs the disk, and `instead` what to do in a browser. */
export function diskFor(what: string, instead = 'Leave it out, and take the result from memory'): Disk {
  if (host.disk) return host.disk;
  throw new UsageError(`${what} needs Node, since a browser has no files. ${instead}.`);
}
