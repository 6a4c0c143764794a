import { type ArrayKernels, plainKernels } from './kernels/plain.js';

type KernelMaker = (memory: WebAssembly.Memory) => ArrayKernels;

let makeKernels: KernelMaker = plainKernels;

/** Gives workspaces that are made from now on faster kernels. Without an argument, the plain ones again. */
export function provideKernels(maker: KernelMaker = plainKernels, name?: 'wasm' | 'native'): void {
  Workspace.kernelsName = name;
  makeKernels = maker;
  Workspace.version++;
}

/** A matrix in a workspace. Its rows are `stride` floats apart, which is a multiple of 8. */
export interface Matrix {
  readonly at: number;
  readonly rows: number;
  readonly columns: number;
  readonly stride: number;
}

const PAGE = 2 ** 16;

export const roundUp = (value: number, multiple: number): number => Math.ceil(value / multiple) * multiple;

/** Memory of its own for arithmetic on plain arrays, with no tensors. The garbage collector frees it. */
export class Workspace {
  /** Changes with the kernels, so that a workspace which is kept for long can be made again. */
  static version = 0;
  /** Whose kernels the wasm backend has, where it has ours. */
  static kernelsName?: 'wasm' | 'native';
  private readonly memory = new WebAssembly.Memory({ initial: 1 });
  readonly kernels: ArrayKernels = makeKernels(this.memory);
  /** All of it. Making a matrix replaces this array. */
  floats: Float32Array = new Float32Array(this.memory.buffer);
  private used = 0;

  /** Zeros, or `values` row by row, with the room that `gemm` needs after them. */
  matrix(rows: number, columns: number, values?: ArrayLike<number>): Matrix {
    const made = { at: this.used, rows, columns, stride: roundUp(columns, 8) };
    this.used += roundUp((rows + 4) * made.stride + 8, 16);
    const lacking = 4 * this.used - this.memory.buffer.byteLength;
    if (lacking > 0) {
      this.memory.grow(Math.ceil(lacking / PAGE));
      this.floats = new Float32Array(this.memory.buffer);
    }
    if (values) this.write(made, values);
    return made;
  }

  /** The address in bytes of a copy. */
  table(values: Int8Array | Int32Array | Float32Array): number {
    const { at } = this.matrix(Math.ceil(values.byteLength / 32), 8);
    new Uint8Array(this.memory.buffer, 4 * at).set(
      new Uint8Array(values.buffer, values.byteOffset, values.byteLength),
    );
    return 4 * at;
  }

  write({ at, rows, columns, stride }: Matrix, values: ArrayLike<number>): void {
    const { floats } = this;
    if (stride === columns && values.length === rows * columns) floats.set(values, at);
    else
      for (let row = 0, i = 0; row < rows; row++)
        for (let to = at + row * stride, end = to + columns; to < end; ) floats[to++] = values[i++];
  }

  /** Its rows with their padding, until the next matrix is made. */
  view({ at, rows, stride }: Matrix): Float32Array {
    return this.floats.subarray(at, at + rows * stride);
  }

  /** The same memory as float64s. */
  doubles({ at, rows, stride }: Matrix): Float64Array {
    return new Float64Array(this.floats.buffer, 4 * at, (rows * stride) / 2);
  }

  /** c = a·b. An entry's value does not depend on its place. */
  multiply(a: Matrix, b: Matrix, c: Matrix): void {
    this.kernels.gemm(
      4 * a.at,
      4 * a.stride,
      4,
      4 * b.at,
      4 * b.stride,
      4 * c.at,
      4 * c.stride,
      a.rows,
      b.columns,
      a.columns,
      false,
    );
  }

  /** c = aᵀ·b */
  multiplyTransposed(a: Matrix, b: Matrix, c: Matrix): void {
    this.kernels.gemm(
      4 * a.at,
      4,
      4 * a.stride,
      4 * b.at,
      4 * b.stride,
      4 * c.at,
      4 * c.stride,
      a.columns,
      b.columns,
      a.rows,
      false,
    );
  }
}
