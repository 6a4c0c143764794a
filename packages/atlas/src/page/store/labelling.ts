// The labels as the source last gave them. Nothing shows here before the source has stored it.
import { plural } from '@gsub/support/internal';
import { computed, signal } from '@preact/signals';
import type { AtlasData, Summary } from '../../data/atlas-data.js';
import type { Column } from '../../data/cells.js';
import type { Guesses } from '../../labelling/adviser.js';
import type { LabelRequest, Labels } from '../../labelling/book.js';
import { guessColumns } from '../../labelling/guess-columns.js';
import type { Source } from '../../labelling/history.js';
import { tally } from '../logic/shares.js';

export interface Voice {
  say(text: string): void;
  complain(error: unknown): void;
}

export class Labelling {
  readonly labels;
  /** How many changes are on their way to being stored. */
  readonly saving = signal(0);
  readonly column = computed((): Column & { levels: readonly string[] } => {
    const { levels, values } = this.labels.value;
    return { name: 'label', levels, values };
  });
  readonly counts = computed(() => tally(this.column.value).subarray(1));
  /** The labels that some object has. The first nine have a key each. */
  readonly inUse = computed(() =>
    this.column.value.levels.filter((_, level) => this.counts.value[level] > 0),
  );
  /** They are worked out only while something shows them. */
  readonly guesses = signal<Guesses | undefined>(undefined, {
    watched: () => {
      this.wantsGuesses = true;
      void this.guess();
    },
    unwatched: () => {
      this.wantsGuesses = false;
    },
  });
  readonly guessColumns = computed(() => {
    const guesses = this.guesses.value;
    return guesses ? guessColumns(this.summary, this.column.value, guesses) : [];
  });
  private wantsGuesses = false;

  constructor(
    private readonly data: AtlasData,
    private readonly summary: Summary,
    private readonly author: string,
    private readonly voice: Voice,
  ) {
    const [values, sources] = [new Int32Array(summary.count).fill(-1), new Uint8Array(summary.count)];
    this.labels = signal<Labels>({
      version: -1,
      levels: [],
      values,
      sources,
      keptIn: 'browser',
      strays: { changed: 0, gone: 0 },
    });
  }

  /** With `waits`, it waits for a change first. */
  async refresh(waits = false): Promise<void> {
    const labels = await this.data.labels(waits ? this.labels.peek().version : undefined);
    const { version, keptIn } = this.labels.peek();
    if (!labels || (labels.version <= version && labels.keptIn === keptIn)) return;
    this.labels.value = labels;
    void this.guess();
  }

  /** An empty label removes theirs. It gives whether that was stored. */
  give(objects: Int32Array, label: LabelRequest['label'], source: Source): Promise<boolean> {
    return this.change(async () => {
      const seen = this.labels.peek().version;
      const { spared } = await this.data.label({ objects, label, source, author: this.author, seen });
      const some = plural(objects.length - spared, 'object');
      const done =
        typeof label !== 'string'
          ? `Accepted the guesses for ${some}.`
          : label
            ? `Labelled ${some} “${label}”.`
            : `Removed the labels of ${some}.`;
      return spared > 0 ? `${done} Left ${spared} that another tab had just labelled.` : done;
    });
  }

  undo(): Promise<boolean> {
    return this.change(async () => {
      const undone = await this.data.undo(this.author);
      return undone
        ? `Undid the change to ${plural(undone.changed, 'object')}.`
        : 'There is nothing to undo.';
    });
  }

  adoptStrays(): Promise<boolean> {
    return this.change(() => this.data.adoptStrays(this.author).then(() => 'Gave those labels by name.'));
  }

  private async change(make: () => Promise<string>): Promise<boolean> {
    this.saving.value++;
    try {
      const text = await make();
      await this.refresh();
      this.voice.say(text);
      return true;
    } catch (error) {
      this.voice.complain(new Error(`That was not saved. ${(error as Error).message}`));
      return false;
    } finally {
      this.saving.value--;
    }
  }

  private async guess(): Promise<void> {
    const { version } = this.labels.peek();
    if (!this.wantsGuesses || version < 0 || this.guesses.peek()?.version === version) return;
    const guesses = await this.data.guesses().catch(this.voice.complain);
    // Later labels have asked again.
    if (this.labels.peek().version === version) this.guesses.value = guesses ?? undefined;
  }
}
