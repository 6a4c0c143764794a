/** The shell's code for a process that Ctrl-C ended. */
export const INTERRUPTED = 130;

/** The first Ctrl-C asks for a checkpoint. A later one ends the process, but not one that a wrapper passes on at once. */
export async function interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const stop = new AbortController();
  let first = 0;
  const onSignal = (): void => {
    first ||= Date.now();
    if (Date.now() - first > 1000) process.exit(INTERRUPTED);
    stop.abort();
  };
  process.on('SIGINT', onSignal).on('SIGTERM', onSignal);
  try {
    return await work(stop.signal);
  } finally {
    process.off('SIGINT', onSignal).off('SIGTERM', onSignal);
  }
}
