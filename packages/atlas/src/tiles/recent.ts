/** A map that forgets what was longest unused. */
export class Recent<K, V> {
  private readonly items = new Map<K, V>();

  constructor(private readonly most: number) {}

  get(key: K, make: () => V): V {
    const value = this.items.get(key) ?? make();
    this.items.delete(key);
    this.items.set(key, value);
    if (this.items.size > this.most) this.items.delete(this.items.keys().next().value as K);
    return value;
  }

  delete(key: K): void {
    this.items.delete(key);
  }
}
