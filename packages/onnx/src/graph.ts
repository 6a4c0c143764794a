import type { HostTensor } from '@gsub/train';
import type { Attributes, Constant, Node } from './protobuf.js';

/** A value's name in the graph. A number is a float32 constant. */
export type Operand = string | number | Constant;

export const floats = (values: ArrayLike<number>, shape: readonly number[] = [values.length]): Constant => ({
  shape,
  values: Float32Array.from(values),
});
export const ints = (values: readonly number[], shape: readonly number[] = [values.length]): Constant => ({
  shape,
  values: BigInt64Array.from(values, BigInt),
});
export const int = (value: number): Constant => ints([value], []);
export const double = (value: number): Constant => ({ shape: [], values: Float64Array.of(value) });
export const weight = ({ shape, values }: HostTensor): Constant => floats(values, shape);

/** Gathers nodes. Each call gives the name of its result. */
export class Graph {
  readonly nodes: Node[] = [];
  readonly constants: Map<string, Constant> = new Map();

  op(type: string, operands: readonly Operand[], attributes: Attributes = {}): string {
    const name = `${type}_${this.nodes.length}`;
    const outputs = type === 'TopK' ? [name, `${name}_places`] : [name];
    this.nodes.push({ type, inputs: operands.map((operand) => this.nameOf(operand)), outputs, attributes });
    return name;
  }

  /** Gives a result the name that the model's users see. */
  finish(value: string, name: string): void {
    this.nodes.push({ type: 'Identity', inputs: [value], outputs: [name], attributes: {} });
  }

  add(a: Operand, b: Operand): string {
    return this.op('Add', [a, b]);
  }

  sub(a: Operand, b: Operand): string {
    return this.op('Sub', [a, b]);
  }

  mul(a: Operand, b: Operand): string {
    return this.op('Mul', [a, b]);
  }

  div(a: Operand, b: Operand): string {
    return this.op('Div', [a, b]);
  }

  matMul(a: Operand, b: Operand): string {
    return this.op('MatMul', [a, b]);
  }

  cast(x: Operand, to: number): string {
    return this.op('Cast', [x], { to });
  }

  /** A size of 0 keeps that axis's own, and one of −1 takes the rest. */
  reshape(x: Operand, shape: readonly number[]): string {
    return this.op('Reshape', [x, ints(shape)]);
  }

  transpose(x: Operand, perm: readonly number[]): string {
    return this.op('Transpose', [x], { perm });
  }

  /** The axes stay, with a size of 1. */
  sum(x: Operand, ...axes: number[]): string {
    return this.op('ReduceSum', [x, ints(axes)]);
  }

  slice(x: Operand, axis: number, start: number, end: number): string {
    return this.op('Slice', [x, ints([start]), ints([end]), ints([axis])]);
  }

  private nameOf(operand: Operand): string {
    if (typeof operand === 'string') return operand;
    const name = `constant_${this.constants.size}`;
    this.constants.set(name, typeof operand === 'number' ? floats([operand], []) : operand);
    return name;
  }
}

/** A model's graph, with what its users need to know. */
export interface Built {
  readonly description: string;
  readonly input: { readonly name: string; readonly shape: readonly (number | string)[] };
  readonly output: Built['input'];
}
