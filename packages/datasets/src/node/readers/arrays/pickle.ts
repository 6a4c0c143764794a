// Python's pickles as plain data. A pickle is a program that may call anything, and here nothing is called:
// a call is only written down, with its arguments and its later state. Protocols 2 to 5 are known.

/** A call that the pickle asked for. */
export class Call {
  state?: unknown;

  constructor(
    /** Such as "numpy.dtype". */
    readonly name: string,
    readonly args: readonly unknown[],
  ) {}
}

class Global {
  constructor(readonly name: string) {}
}

/** Cellpose's files take a few hundred, and then a few for each object. */
const MOST_STEPS = 5e6;

class Machine {
  readonly memo = new Map<number, unknown>();
  private stack: unknown[] = [];
  private readonly marks: number[] = [];
  private at = 0;

  constructor(private readonly bytes: Buffer) {}

  take(length: number): Buffer {
    if (!(length >= 0 && this.at + length <= this.bytes.length)) throw new RangeError('it is cut off');
    this.at += length;
    return this.bytes.subarray(this.at - length, this.at);
  }

  number(width: number): number {
    const bytes = this.take(width);
    return width === 8 ? Number(bytes.readBigUInt64LE()) : bytes.readUIntLE(0, width);
  }

  /** Bytes whose number comes first. */
  counted(width: number): Buffer {
    return this.take(this.number(width));
  }

  line(): string {
    return this.take(this.bytes.indexOf(10, this.at) - this.at + 1 || -1)
      .toString()
      .trim();
  }

  push(value: unknown): void {
    this.stack.push(value);
  }

  pop(count: number): unknown[] {
    if (count > this.stack.length || count < 0) throw new RangeError('its stack is empty');
    return this.stack.splice(this.stack.length - count);
  }

  get top(): unknown {
    return this.stack.at(-1);
  }

  mark(): void {
    this.marks.push(this.stack.length);
  }

  marked(): unknown[] {
    return this.pop(this.stack.length - (this.marks.pop() ?? Infinity));
  }

  /** Into the list or the dictionary on top. Any other container is of no interest. */
  add(items: readonly unknown[]): void {
    const { top } = this;
    if (Array.isArray(top)) for (const item of items) top.push(item);
    for (let i = 0; top instanceof Map && i < items.length; i += 2) top.set(items[i], items[i + 1]);
  }

  call([target, args]: readonly unknown[]): void {
    this.push(new Call(target instanceof Global ? target.name : '', Array.isArray(args) ? args : []));
  }
}

const integerOf = (bytes: Buffer): number =>
  bytes.length === 0 ? 0 : bytes.length <= 6 ? bytes.readIntLE(0, bytes.length) : Number.NaN;

const STOP = 0x2e;

/** Each opcode and what it does, by Python's name for it. */
const OPCODES: Readonly<Record<string, readonly [number, (machine: Machine) => unknown]>> = {
  PROTO: [0x80, (m) => m.take(1)],
  FRAME: [0x95, (m) => m.take(8)],
  MARK: [0x28, (m) => m.mark()],
  POP: [0x30, (m) => m.pop(1)],
  POP_MARK: [0x31, (m) => m.marked()],
  NONE: [0x4e, (m) => m.push(null)],
  NEWTRUE: [0x88, (m) => m.push(true)],
  NEWFALSE: [0x89, (m) => m.push(false)],
  BININT1: [0x4b, (m) => m.push(m.number(1))],
  BININT2: [0x4d, (m) => m.push(m.number(2))],
  BININT: [0x4a, (m) => m.push(m.take(4).readInt32LE())],
  LONG1: [0x8a, (m) => m.push(integerOf(m.counted(1)))],
  BINFLOAT: [0x47, (m) => m.push(m.take(8).readDoubleBE())],
  SHORT_BINUNICODE: [0x8c, (m) => m.push(m.counted(1).toString())],
  BINUNICODE: [0x58, (m) => m.push(m.counted(4).toString())],
  SHORT_BINBYTES: [0x43, (m) => m.push(m.counted(1))],
  BINBYTES: [0x42, (m) => m.push(m.counted(4))],
  BINBYTES8: [0x8e, (m) => m.push(m.counted(8))],
  BYTEARRAY8: [0x96, (m) => m.push(m.counted(8))],
  EMPTY_TUPLE: [0x29, (m) => m.push([])],
  TUPLE1: [0x85, (m) => m.push(m.pop(1))],
  TUPLE2: [0x86, (m) => m.push(m.pop(2))],
  TUPLE3: [0x87, (m) => m.push(m.pop(3))],
  TUPLE: [0x74, (m) => m.push(m.marked())],
  FROZENSET: [0x91, (m) => m.push(m.marked())],
  EMPTY_LIST: [0x5d, (m) => m.push([])],
  EMPTY_SET: [0x8f, (m) => m.push([])],
  EMPTY_DICT: [0x7d, (m) => m.push(new Map())],
  APPEND: [0x61, (m) => m.add(m.pop(1))],
  SETITEM: [0x73, (m) => m.add(m.pop(2))],
  APPENDS: [0x65, (m) => m.add(m.marked())],
  SETITEMS: [0x75, (m) => m.add(m.marked())],
  ADDITEMS: [0x90, (m) => m.add(m.marked())],
  MEMOIZE: [0x94, (m) => m.memo.set(m.memo.size, m.top)],
  BINPUT: [0x71, (m) => m.memo.set(m.number(1), m.top)],
  LONG_BINPUT: [0x72, (m) => m.memo.set(m.number(4), m.top)],
  BINGET: [0x68, (m) => m.push(m.memo.get(m.number(1)))],
  LONG_BINGET: [0x6a, (m) => m.push(m.memo.get(m.number(4)))],
  GLOBAL: [0x63, (m) => m.push(new Global(`${m.line()}.${m.line()}`))],
  STACK_GLOBAL: [
    0x93,
    (m) =>
      m.push(
        new Global(
          m
            .pop(2)
            .filter((part) => typeof part === 'string')
            .join('.'),
        ),
      ),
  ],
  REDUCE: [0x52, (m) => m.call(m.pop(2))],
  NEWOBJ: [0x81, (m) => m.call(m.pop(2))],
  NEWOBJ_EX: [0x92, (m) => m.call(m.pop(3))],
  BUILD: [
    0x62,
    (m) => {
      const [state] = m.pop(1);
      if (m.top instanceof Call) m.top.state = state;
    },
  ],
};

const STEPS = new Map(Object.values(OPCODES));

/** Dictionaries become maps, tuples and lists arrays, and bytes buffers. It throws a RangeError at anything else. */
export function unpickle(bytes: Buffer): unknown {
  const machine = new Machine(bytes);
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const code = machine.number(1);
    if (code === STOP) return machine.top;
    const step = STEPS.get(code);
    if (!step) throw new RangeError(`it has the opcode ${code}`);
    step(machine);
  }
  throw new RangeError('it has over 5 million steps');
}
