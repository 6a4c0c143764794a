import { computed, type Signal, signal } from '@preact/signals';
import type { AtlasData, ColumnInfo, Summary } from '../../data/atlas-data.js';
import type { Column } from '../../data/cells.js';
import { guessNames } from '../../labelling/guess-columns.js';
import type { Labelling, Voice } from './labelling.js';

/** The table's columns, with the labels and guesses as they are now. Each is fetched when it is first read. */
export class Columns {
  readonly infos = computed((): readonly ColumnInfo[] => {
    const [cluster, ...rest] = this.summary.columns.filter(
      ({ name, isHidden }) => name !== 'label' && !isHidden,
    );
    const [predicted, probability] = this.guessNames;
    const guesses = [
      { name: predicted, isText: true, isCondition: true },
      { name: probability, isText: false },
    ];
    return [
      cluster,
      { name: 'label', isText: true, isCondition: true },
      ...(this.labelling.inUse.value.length > 1 ? guesses : []),
      ...rest,
    ];
  });
  readonly guessNames: readonly string[];
  private readonly loaded = new Map<string, Signal<Column | undefined>>();

  constructor(
    private readonly data: Pick<AtlasData, 'column'>,
    private readonly summary: Summary,
    private readonly labelling: Labelling,
    private readonly voice: Voice,
    first: Column,
  ) {
    this.guessNames = guessNames(summary);
    this.loaded.set(first.name, signal(first));
  }

  /** Undefined until it has come, and where there is none. Whatever reads this runs again then. */
  get(name: string): Column | undefined {
    if (name === 'label') return this.labelling.column.value;
    if (this.guessNames.includes(name))
      return this.labelling.guessColumns.value.find((column) => column.name === name);
    if (!this.summary.columns.some((column) => column.name === name)) return undefined;
    if (!this.loaded.has(name)) {
      const slot = signal<Column>();
      this.loaded.set(name, slot);
      this.data.column(name).then((column) => {
        slot.value = column;
      }, this.voice.complain);
    }
    return this.loaded.get(name)?.value;
  }
}
