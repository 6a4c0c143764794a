import { neighbourTable } from '@gsub/subsampling/internal';
import { boxPoints } from '@gsub/support/internal';
import * as tf from '@tensorflow/tfjs-core';
import { FilterMatrices } from '../filter-matrices.js';
import type { Heap, HeapKernel } from '../heap.js';
import { foldedScheme, type Scheme } from '../scheme.js';
import { TiledGemm } from '../tiled-gemm.js';

type Shape = [number, number, number, number];

interface Attrs extends Pick<tf.Conv2DAttrs, 'strides' | 'pad' | 'dimRoundingMode'> {
  dilations?: tf.Conv2DAttrs['dilations'];
  dataFormat?: 'NHWC' | 'NCHW';
  inputShape: Shape;
  filterShape: Shape;
}

function neighboursOf(
  input: number[],
  filter: number[],
  { strides, dilations = 1, pad, dimRoundingMode }: Attrs,
): Int32Array {
  const info = tf.backend_util.computeConv2DInfo(
    input as Shape,
    filter as Shape,
    strides,
    dilations,
    pad,
    dimRoundingMode,
  );
  const offsets = boxPoints(filter.slice(0, 2)).map(([row, column]) => [
    row * info.dilationHeight - info.padInfo.top,
    column * info.dilationWidth - info.padInfo.left,
  ]);
  return neighbourTable(
    input.slice(1, 3),
    [info.outHeight, info.outWidth],
    [info.strideHeight, info.strideWidth],
    offsets,
    'zero',
  );
}

function schemeFor(input: number[], filter: number[], attrs: Attrs): Scheme {
  const slots = Array.from({ length: filter[0] * filter[1] }, (_, tap) => tap);
  const geometry = {
    neighbours: neighboursOf(input, filter, attrs),
    offsets: slots.length,
    finePositions: input[1] * input[2],
  };
  return foldedScheme(
    {
      ...geometry,
      rowLength: tf.backend_util.tupleValuesAreOne(attrs.dilations ?? 1) ? filter[1] : 1,
      fineFibre: 1,
      reads: [slots],
      slots,
      gain: 1,
      transposed: false,
    },
    filter[2],
    filter[3],
  );
}

const channelsLast = (x: tf.Tensor, { dataFormat }: Attrs): tf.Tensor =>
  dataFormat === 'NCHW' ? tf.transpose(x, [0, 2, 3, 1]) : x;

function zeros(heap: Heap, shape: number[]): tf.TensorInfo {
  const output = heap.output(shape);
  heap.clear(heap.address(output), 4 * tf.util.sizeFromShape(shape));
  return output;
}

export const conv2dBackpropInput: HeapKernel<Attrs> = (heap, { dy, filter }, attrs) =>
  tf.tidy(() => {
    const first = attrs.dataFormat === 'NCHW';
    const shape = (first ? [0, 2, 3, 1] : [0, 1, 2, 3]).map((axis) => attrs.inputShape[axis]);
    const scheme = schemeFor(shape, filter.shape, attrs);
    if (dy.size !== shape[0] * scheme.output.itemSize) {
      throw new RangeError(
        `conv2dTranspose: convolving the shape [${attrs.inputShape}] would not give [${dy.shape}].`,
      );
    }
    const sweep = new TiledGemm(heap, scheme);
    const transposed = sweep.pack(filter, true);
    const dx = tf.engine().makeTensorFromTensorInfo(heap.output(shape));
    sweep.backward(heap.address(channelsLast(dy, attrs)), shape[0], {
      toInput: {
        dx: heap.address(dx),
        transposed,
      },
    });
    return first ? tf.transpose(dx, [0, 3, 1, 2]) : dx;
  });

export const conv2dBackpropFilter: HeapKernel<Attrs> = (heap, inputs, attrs) => {
  const dFilter = zeros(heap, attrs.filterShape);
  tf.tidy(() => {
    const [x, dy] = [channelsLast(inputs.x, attrs), channelsLast(inputs.dy, attrs)];
    const scheme = schemeFor(x.shape, attrs.filterShape, attrs);
    const sums = new FilterMatrices(heap, scheme);
    new TiledGemm(heap, scheme).backward(heap.address(dy), x.shape[0], {
      toFilter: { x: heap.address(x), sums },
    });
    sums.addTo(heap.address(dFilter));
  });
  return dFilter;
};

function depthwise(
  heap: Heap,
  x: tf.TensorInfo,
  filter: tf.TensorInfo,
  dy: tf.Tensor,
  attrs: Attrs,
  toFilter: boolean,
): void {
  const [batch, height, width, channels] = x.shape;
  const table = neighboursOf(x.shape, filter.shape, attrs).map((position) =>
    position < 0 ? -1 : 4 * position * channels,
  );
  const [neighbours, taps] = [heap.copy(table), filter.shape[0] * filter.shape[1]];
  for (let item = 0; item < batch; item++) {
    const [xAt, dyAt] = [
      heap.address(x) + 4 * item * height * width * channels,
      heap.address(dy) + (4 * item * dy.size) / batch,
    ];
    heap.kernels.depthwiseGradient(
      xAt,
      heap.address(filter),
      dyAt,
      neighbours,
      table.length / taps,
      taps,
      channels,
      filter.shape[3],
      toFilter,
    );
  }
}

export const depthwiseBackpropInput: HeapKernel<Attrs> = (heap, { dy, filter }, attrs) => {
  const dx = zeros(heap, attrs.inputShape);
  depthwise(heap, dx, filter, dy, attrs, false);
  return dx;
};

export const depthwiseBackpropFilter: HeapKernel<Attrs> = (heap, { x, dy }, attrs) => {
  const dFilter = zeros(heap, attrs.filterShape);
  depthwise(heap, x, dFilter, dy, attrs, true);
  return dFilter;
};
