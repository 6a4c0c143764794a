import type { AtlasData, Card } from '../../data/atlas-data.js';
import { Recent } from '../../tiles/recent.js';

const AT_ONCE = 48;

/** Objects' names and pictures. Those that are asked for together are fetched together, and the latest are kept. */
export class Cards {
  private readonly known: Recent<number, Promise<Card>>;
  private waiting?: { objects: number[]; cards: Promise<Card[]> };

  /** `size` is a picture's number of values. */
  constructor(
    private readonly data: Pick<AtlasData, 'cards'>,
    size: number,
  ) {
    this.known = new Recent(Math.min(5000, Math.ceil(2e8 / size)));
  }

  of(object: number): Promise<Card> {
    return this.known.get(object, () => {
      if (!this.waiting || this.waiting.objects.length === AT_ONCE) this.waiting = this.nextBatch();
      const place = this.waiting.objects.push(object) - 1;
      const card = this.waiting.cards.then((cards) => cards[place]);
      card.catch(() => this.known.delete(object));
      return card;
    });
  }

  private nextBatch(): NonNullable<Cards['waiting']> {
    const objects: number[] = [];
    const cards = Promise.resolve().then(() => {
      if (this.waiting?.objects === objects) this.waiting = undefined;
      return this.data.cards(objects);
    });
    return { objects, cards };
  }
}
