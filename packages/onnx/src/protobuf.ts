// The messages of onnx.proto that a model needs, by their field numbers there.
import { PbfWriter } from 'pbf';

export const FLOAT = 1;
export const INT64 = 7;
export const DOUBLE = 11;
const [IR_VERSION, OPSET] = [8, 17];

export interface Constant {
  readonly shape: readonly number[];
  readonly values: Float32Array | Float64Array | BigInt64Array;
}

export type Attributes = Readonly<
  Record<string, number | readonly number[] | string | { readonly float: number }>
>;

export interface Node {
  readonly type: string;
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  readonly attributes: Attributes;
}

/** A text in a shape names a size that may vary. */
export interface Port {
  readonly name: string;
  readonly shape: readonly (number | string)[];
}

export interface Model {
  readonly name: string;
  readonly description: string;
  readonly metadata: Readonly<Record<string, string>>;
  readonly nodes: readonly Node[];
  readonly constants: ReadonlyMap<string, Constant>;
  readonly input: Port;
  readonly output: Port;
}

const message = (writer: PbfWriter, field: number, write: () => void): void =>
  writer.writeMessage(field, write, undefined);

function writeAttribute(writer: PbfWriter, name: string, value: Attributes[string]): void {
  const TYPE = 20;
  writer.writeStringField(1, name);
  if (typeof value === 'number') {
    writer.writeVarintField(3, value);
    writer.writeVarintField(TYPE, 2);
  } else if (typeof value === 'string') {
    writer.writeStringField(4, value);
    writer.writeVarintField(TYPE, 3);
  } else if ('float' in value) {
    writer.writeFloatField(2, value.float);
    writer.writeVarintField(TYPE, 1);
  } else {
    for (const entry of value) writer.writeVarintField(8, entry);
    writer.writeVarintField(TYPE, 7);
  }
}

function writeNode(writer: PbfWriter, { type, inputs, outputs, attributes }: Node): void {
  for (const input of inputs) writer.writeStringField(1, input);
  for (const output of outputs) writer.writeStringField(2, output);
  writer.writeStringField(4, type);
  for (const [name, value] of Object.entries(attributes))
    message(writer, 5, () => writeAttribute(writer, name, value));
}

function writeConstant(writer: PbfWriter, name: string, { shape, values }: Constant): void {
  for (const size of shape) writer.writeVarintField(1, size);
  writer.writeVarintField(
    2,
    values instanceof Float32Array ? FLOAT : values instanceof Float64Array ? DOUBLE : INT64,
  );
  writer.writeStringField(8, name);
  writer.writeBytesField(9, new Uint8Array(values.buffer, values.byteOffset, values.byteLength));
}

function writePort(writer: PbfWriter, { name, shape }: Port): void {
  const writeShape = (): void => {
    for (const size of shape)
      message(writer, 1, () =>
        typeof size === 'number' ? writer.writeVarintField(1, size) : writer.writeStringField(2, size),
      );
  };
  const writeTensorType = (): void => {
    writer.writeVarintField(1, FLOAT);
    message(writer, 2, writeShape);
  };
  writer.writeStringField(1, name);
  message(writer, 2, () => message(writer, 1, writeTensorType));
}

export function encodeModel({
  name,
  description,
  metadata,
  nodes,
  constants,
  input,
  output,
}: Model): Uint8Array {
  const writer = new PbfWriter();
  writer.writeVarintField(1, IR_VERSION);
  writer.writeStringField(2, 'gsub');
  writer.writeStringField(6, description);
  message(writer, 7, () => {
    for (const node of nodes) message(writer, 1, () => writeNode(writer, node));
    writer.writeStringField(2, name);
    for (const [own, constant] of constants) message(writer, 5, () => writeConstant(writer, own, constant));
    message(writer, 11, () => writePort(writer, input));
    message(writer, 12, () => writePort(writer, output));
  });
  message(writer, 8, () => writer.writeVarintField(2, OPSET));
  for (const [key, value] of Object.entries(metadata))
    message(writer, 14, () => {
      writer.writeStringField(1, key);
      writer.writeStringField(2, value);
    });
  return writer.finish();
}
