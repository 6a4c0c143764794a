const BUSY_MS = 100;

/**
 * Returns what a long loop awaits after each unit of work. Every tenth of a second it lets the event loop turn, where
 * signals, timers and page events wait. Awaiting a backend or another thread does not ensure that.
 */
export function pauser(): () => Promise<void> | undefined {
  let lastYield = Date.now();
  return () => {
    if (Date.now() - lastYield <= BUSY_MS) return undefined;
    return new Promise((resolve) =>
      setTimeout(() => {
        lastYield = Date.now();
        resolve();
      }),
    );
  };
}
