const WIDTH = 24;

function clock(seconds: number): string {
  const [minutes, rest] = [Math.floor(Math.round(seconds) / 60), Math.round(seconds) % 60];
  const two = (value: number): string => String(value).padStart(2, '0');
  return minutes < 60
    ? `${minutes}:${two(rest)}`
    : `${Math.floor(minutes / 60)}:${two(minutes % 60)}:${two(rest)}`;
}

/** A bar on standard error, redrawn in place on a terminal and logged now and then elsewhere. Quick work shows none. */
export class ProgressBar {
  private origin?: { done: number; time: number };
  private shown = performance.now();
  private drawn = false;

  constructor(
    readonly label: string,
    /** Whether to show the last state even where the work was quick. */
    private readonly always = false,
  ) {}

  update(done: number, total?: number, detail = ''): void {
    const [now, { isTTY, columns }] = [performance.now(), process.stderr];
    this.origin ??= { done, time: now };
    const isLast = done === total && (this.always || this.drawn);
    if (!isLast && now - this.shown < (isTTY ? 200 : 10_000)) return;
    [this.shown, this.drawn] = [now, true];
    const filled = total && Math.round((WIDTH * done) / total);
    const left =
      total &&
      done > this.origin.done &&
      ((total - done) * (now - this.origin.time)) / (done - this.origin.done) / 1000;
    const parts = [
      this.label,
      filled === undefined ? done : `[${'#'.repeat(filled).padEnd(WIDTH, '-')}] ${done}/${total}`,
      detail,
      typeof left === 'number' && `${clock(left)} left`,
    ];
    const line = parts.filter(Boolean).join('  ');
    process.stderr.write(isTTY ? `\r${line.slice(0, (columns || 80) - 1)}\x1b[K` : `${line}\n`);
  }

  end(): void {
    if (this.drawn && process.stderr.isTTY) process.stderr.write('\n');
  }
}
