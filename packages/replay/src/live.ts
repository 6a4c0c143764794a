// A live value is plain data that changes from call to call, such as a batch's poses. While a function is recorded
// it sees a stand-in, so that anything which it works out from the data is either recorded too, or noticed.

/** Holds the value of the call in hand. */
export class Live {
  readonly standIn: object;

  constructor(
    readonly number: number,
    public value: object,
    onRead: () => void,
  ) {
    this.standIn = new Proxy(value, {
      get(target, key) {
        // A list's length is one of the shapes that choose a plan. tfjs probes any object for a tensor's methods.
        if (key !== 'length' && key in target) onRead();
        return Reflect.get(target, key);
      },
    });
    lives.set(this.standIn, this);
  }
}

const lives = new WeakMap<object, Live>();

export const liveOf = (value: unknown): Live | undefined => lives.get(value as object);

export const isLive = (value: unknown): boolean => lives.has(value as object);

/** What a stand-in now stands for, and any other value as it is. Nothing records this reading. */
export const current = <T>(value: T): T => (liveOf(value)?.value as T) ?? value;
