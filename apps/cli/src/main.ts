import { UsageError } from '@gsub/support/internal';
import { CommanderError } from 'commander';
import { inFlags } from './flag-words.js';
import { INTERRUPTED } from './interrupt.js';
import { tell } from './outcome.js';
import { buildProgram } from './program.js';

const [FAILURE, WRONG_CALL] = [1, 2];

/** Runs one command and returns its exit code. A failure is one line, with its stack only under GSUB_DEBUG. */
export async function main(args: readonly string[]): Promise<number> {
  // A reader such as `head` may leave early.
  process.stdout.on('error', (error: NodeJS.ErrnoException) =>
    process.exit(error.code === 'EPIPE' ? 0 : FAILURE),
  );
  let exitCode = 0;
  const program = buildProgram((outcome, asJson) => {
    process.stdout.write(`${asJson ? JSON.stringify(outcome.json) : outcome.text}\n`);
    exitCode = outcome.exitCode ?? 0;
  });
  try {
    await program.parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) {
      if (error.exitCode !== 0 && error.code !== 'commander.help')
        tell(`gsub: ${error.message.replace(/^error: /, '').replaceAll('\n', ' ')}`);
      return error.exitCode === 0 ? 0 : WRONG_CALL;
    }
    if ((error as Error)?.name === 'AbortError') return INTERRUPTED;
    if (process.env.GSUB_DEBUG) console.error(error);
    tell(`gsub: ${inFlags(error instanceof Error ? error.message : String(error))}`);
    return error instanceof UsageError ? WRONG_CALL : FAILURE;
  }
}
