import { fromTable, mapRows, type RowMap, reshape } from '@gsub/subsampling/internal';
import { type Parameters, registerGradients } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import type { Block, FieldType } from '../fields/field-type.js';
import { basisOf, type Window } from './basis.js';

/** The filter between the fields of one kind and those of another. */
interface Part {
  readonly from: Block;
  readonly basis: RowMap;
  /** [basis filters, input fields, output fields]. There is none where no filter of this size joins the two kinds. */
  readonly weights?: tf.Variable;
  /** From [output width, input fields] to [input fields, output width]. */
  readonly swap: RowMap;
}

const joined = (parts: tf.Tensor[], axis: number): tf.Tensor =>
  parts.length === 1 ? parts[0] : tf.concat(parts, axis);

/** The learned weights of a steerable convolution, and the group convolution's filter and bias that they stand for. */
export class SteerableFilter {
  private readonly columns: { to: Block; parts: Part[]; bias?: tf.Variable }[];

  /** `variance` is that of the first outputs, over the inputs'. */
  constructor(
    parameters: Parameters,
    name: string,
    private readonly window: Window,
    inputs: FieldType,
    outputs: FieldType,
    variance: number,
  ) {
    registerGradients();
    const bases = outputs.blocks.map((to) => inputs.blocks.map((from) => basisOf(window, from, to)));
    const fanIns = bases.map((own) =>
      own.reduce((sum, { sourceCount }, i) => sum + sourceCount * inputs.blocks[i].count, 0),
    );
    if (fanIns.includes(0))
      throw new RangeError(
        `${name}: no steerable filter of ${window.kernel}×${window.kernel} makes ${outputs.blocks[fanIns.indexOf(0)].name} fields from ${inputs}. Use a larger kernel, or regular fields.`,
      );
    this.columns = outputs.blocks.map((to, column) => ({
      to,
      // A constant is not the same in every frame, unless the group only reorders the components.
      bias: to.isPermuted ? parameters.create(`${name}.bias.${column}`, [to.count]) : undefined,
      parts: inputs.blocks.map((from, row) => {
        const basis = bases[column][row];
        const deviation = Math.sqrt(variance / fanIns[column]);
        const swapped = new Int32Array(from.count * to.width).map(
          (_, i) => (i % to.width) * from.count + Math.floor(i / to.width),
        );
        return {
          from,
          basis,
          weights:
            basis.sourceCount > 0
              ? parameters.create(
                  `${name}.weights.${row}.${column}`,
                  [basis.sourceCount, from.count, to.count],
                  { deviation },
                )
              : undefined,
          swap: fromTable(swapped, swapped.length),
        };
      }),
    }));
  }

  /** The filter is [kernel, kernel, frames, input channels, output channels]. Call it in a tidy. */
  expand(): { filter: tf.Tensor; bias: tf.Tensor } {
    const { kernel, frames } = this.window;
    const slots = kernel ** 2 * frames.length;
    const filters = this.columns.map(({ to, parts }) =>
      joined(
        parts.map(({ from, basis, weights, swap }) => {
          const shape = [slots, from.width * from.count, to.width * to.count];
          if (!weights) return tf.zeros(shape);
          return mapRows(
            mapRows(weights, basis, [-1, to.count], from.count * to.count),
            swap,
            shape,
            to.count,
          );
        }),
        1,
      ),
    );
    const biases = this.columns.map(({ to: { width, count }, bias }) =>
      bias ? mapRows(bias, fromTable(new Int32Array(width), 1), [width * count]) : tf.zeros([width * count]),
    );
    const filter = joined(filters, 2);
    return {
      filter: reshape(filter, [kernel, kernel, frames.length, ...filter.shape.slice(1)]),
      bias: joined(biases, 0),
    };
  }
}
