import { provideKernels } from '@gsub/arrays/internal';
import {
  CONVOLVE,
  CONVOLVE_GRADIENTS,
  type ConvolveAttrs,
  LIFTED_PHI,
  NORMALISE,
  NORMALISE_GRADIENTS,
} from '@gsub/gconv/internal';
import { MAP_ROWS, MOVE, WARP } from '@gsub/subsampling/internal';
import { checkSettings } from '@gsub/support/internal';
import { registerGradients } from '@gsub/train';
import { ADAM_STEP, FLATTEN, SQUARED_ERROR, UNFLATTEN } from '@gsub/train/internal';
import * as tf from '@tensorflow/tfjs-core';
import { isDirect } from './direct.js';
import { type Backend, Heap, type HeapKernel, memoryOf } from './heap.js';
import {
  conv2dBackpropFilter,
  conv2dBackpropInput,
  depthwiseBackpropFilter,
  depthwiseBackpropInput,
} from './kernels/conv2d-gradients.js';
import { convolve, convolveGradients } from './kernels/convolve.js';
import { convolveDirect, convolveDirectGradients } from './kernels/convolve-direct.js';
import { concat, flatten, pad, slice, split, unflatten } from './kernels/copies.js';
import { einsum } from './kernels/einsum.js';
import { elementwiseKernels } from './kernels/elementwise.js';
import { liftedPhi } from './kernels/lifted-phi.js';
import { batchMatMul } from './kernels/mat-mul.js';
import { move, warp } from './kernels/motions.js';
import { normalise, normaliseGradients } from './kernels/normalise.js';
import { adamStep, identity, mapRows, squaredError, unsortedSegmentSum } from './kernels/simple.js';
import { loadKernels } from './load.js';
import type { Kernels } from './table.js';

export interface WasmOptions {
  /** Use fused multiply-add where the runtime has it. `false` is slower, and rounds alike on all runtimes. Default `true`. */
  fusedMultiplyAdd?: boolean;
  /** Under Node, `'native'` uses the processor's full vector width and gives the same bits. Default: that, where it is built. */
  kernels?: 'wasm' | 'native';
}

export const WASM_OPTIONS = { fusedMultiplyAdd: [true, false], kernels: ['wasm', 'native'] } as const;

const THREADED_BUILD = 'WASM_HAS_MULTITHREAD_SUPPORT';

export interface WasmStatus {
  /** Whether our kernels are in use. Without them the backend still runs models, but cannot train convolutions. */
  readonly kernels: boolean;
  readonly fusedMultiplyAdd: boolean;
  /** Where the native kernels are in use: `'avx2'`, `'avx512'` or `'neon'`. */
  readonly native?: string;
  /** Why they are not, unless that was asked for. */
  readonly whyNotNative?: string;
  /** Why the kernels are not in use. */
  readonly reason?: string;
}

const either =
  (direct: HeapKernel<ConvolveAttrs>, gathered: HeapKernel<ConvolveAttrs>): HeapKernel<ConvolveAttrs> =>
  (heap, inputs, attrs) =>
    (isDirect(attrs.plan, inputs.filter.shape) ? direct : gathered)(heap, inputs, attrs);

const table = (): Record<string, HeapKernel> => ({
  [CONVOLVE]: either(convolveDirect, convolve),
  [CONVOLVE_GRADIENTS]: either(convolveDirectGradients, convolveGradients),
  [MOVE]: move,
  [WARP]: warp,
  [LIFTED_PHI]: liftedPhi,
  [NORMALISE]: normalise,
  [NORMALISE_GRADIENTS]: normaliseGradients,
  [MAP_ROWS]: mapRows,
  [SQUARED_ERROR]: squaredError,
  [ADAM_STEP]: adamStep,
  [FLATTEN]: flatten,
  [UNFLATTEN]: unflatten,
  [tf.Conv2DBackpropFilter]: conv2dBackpropFilter,
  [tf.DepthwiseConv2dNativeBackpropFilter]: depthwiseBackpropFilter,
  [tf.DepthwiseConv2dNativeBackpropInput]: depthwiseBackpropInput,
  [tf.UnsortedSegmentSum]: unsortedSegmentSum,
  [tf.Einsum]: einsum,
  [tf.Conv2DBackpropInput]: conv2dBackpropInput,
  [tf.BatchMatMul]: batchMatMul,
  [tf.Identity]: identity,
});

/** These replace a stock kernel for float32 alone. */
const floatTable = (): Record<string, HeapKernel> => ({
  [tf.Slice]: slice,
  [tf.SplitV]: split,
  [tf.Concat]: concat,
  [tf.PadV2]: pad,
  ...elementwiseKernels(),
});

const loaded = new WeakMap<object, Kernels>();
let registered = false;

function register(): void {
  if (registered) return;
  registered = true;
  const floatsOnly = floatTable();
  for (const [kernelName, kernel] of Object.entries({ ...table(), ...floatsOnly })) {
    const stock = tf.getKernel(kernelName, 'wasm');
    if (stock) tf.unregisterKernel(kernelName, 'wasm');
    const isFloatsOnly = kernelName in floatsOnly;
    const kernelFunc: tf.KernelFunc = (call) => {
      const [backend, inputs] = [call.backend as Backend, call.inputs as Record<string, tf.Tensor>];
      if (isFloatsOnly)
        for (const name in inputs) if (inputs[name].dtype !== 'float32') return stock.kernelFunc(call);
      const kernels = loaded.get(backend);
      if (!kernels) throw new Error('The wasm backend was replaced. Call useWasm() again.');
      return Heap.use(backend, kernels, (heap) => kernel(heap, inputs, call.attrs as never));
    };
    tf.registerKernel({ kernelName, backendName: 'wasm', kernelFunc });
  }
}

/**
 * Switches tfjs to its wasm backend and gives it our kernels: those of gsub's packages, and the standard ones that
 * it lacks for training. In a browser, first tell tfjs where its own .wasm files are, with `setWasmPaths`.
 * @example
 * const { kernels } = await useWasm();
 */
export async function useWasm(options: WasmOptions = {}): Promise<WasmStatus> {
  checkSettings('useWasm', options, WASM_OPTIONS);
  const { fusedMultiplyAdd = true, kernels: wanted } = options;
  const loading = loadKernels(fusedMultiplyAdd, wanted ? wanted === 'native' : fusedMultiplyAdd);
  const { whyNotNative } = await loading.catch(() => ({ whyNotNative: undefined }));
  if (wanted === 'native' && whyNotNative) throw new Error(`Cannot use the native kernels: ${whyNotNative}`);
  await import('@tensorflow/tfjs-backend-wasm');
  // On a cross-origin isolated page tfjs would choose its threaded build, whose shared memory our kernels cannot import.
  if (!tf.engine().registry.wasm) tf.env().set(THREADED_BUILD, false);
  if (!(await tf.setBackend('wasm')))
    throw new Error("useWasm: tfjs's wasm backend did not start. In a browser, call setWasmPaths first.");
  registerGradients();
  const backend = tf.backend() as tf.KernelBackend & Backend;
  const sample = tf.scalar(0.8125);
  const memory = memoryOf(backend, sample, 0.8125);
  sample.dispose();
  try {
    if (await tf.env().getAsync(THREADED_BUILD))
      throw new Error(
        "tfjs's threaded build was running already. Call useWasm() before anything starts the backend",
      );
    if (!memory) throw new Error('this version of the backend keeps its tensors in an unknown way');
    const { kernelsIn, fused, native } = await loading;
    loaded.set(backend, kernelsIn(memory));
    provideKernels(kernelsIn, native ? 'native' : 'wasm');
    register();
    return {
      kernels: true,
      fusedMultiplyAdd: fused,
      ...(native && { native }),
      ...(whyNotNative && { whyNotNative }),
    };
  } catch (error) {
    return { kernels: false, fusedMultiplyAdd: false, reason: (error as Error).message };
  }
}
