import { join, resolve } from 'node:path';
import { type CompareOptions, compare as compareRun } from '@gsub/runs';
import { inFlags } from '../flag-words.js';
import { lines, type Outcome } from '../outcome.js';
import { watching } from '../watch.js';

export async function compare(run: string, flags: CompareOptions & { out: string }): Promise<Outcome> {
  const found = await watching((watch) => compareRun(run, { ...flags, ...watch }));
  const { groups, zPrime } = found;
  const [sentences, notes] = [found.sentences, found.notes].map((texts) => texts.map(inFlags));
  const report = join(flags.out, 'report.html');
  return {
    json: { sentences, groups, zPrime, notes, out: flags.out, report },
    text: lines(...sentences, `Open ${resolve(report)}`),
  };
}
