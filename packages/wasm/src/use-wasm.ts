import { provideKernels } from '@gsub/arrays/internal';
import { providePlanner } from '@gsub/replay/internal';
import { checkSettings } from '@gsub/support/internal';
import { registerGradients } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import { type Backend, memoryOf } from './backend.js';
import { EagerHeap } from './heap.js';
import { eagerKernels, floatKernels, ownKernels } from './kernels/catalogue.js';
import { loadKernels } from './load.js';
import { WasmPlan } from './plan/plan.js';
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

const loaded = new WeakMap<object, Kernels>();
let registered = false;

function register(): void {
  if (registered) return;
  registered = true;
  const floatsOnly = floatKernels();
  for (const [kernelName, kernel] of Object.entries({ ...ownKernels(), ...eagerKernels(), ...floatsOnly })) {
    const stock = tf.getKernel(kernelName, 'wasm');
    if (stock) tf.unregisterKernel(kernelName, 'wasm');
    const isFloatsOnly = kernelName in floatsOnly;
    const kernelFunc: tf.KernelFunc = (call) => {
      const [backend, inputs] = [call.backend as Backend, call.inputs as Record<string, tf.Tensor>];
      if (isFloatsOnly) {
        if ((call.attrs?.dtype ?? 'float32') !== 'float32') return stock.kernelFunc(call);
        for (const name in inputs) if (inputs[name].dtype !== 'float32') return stock.kernelFunc(call);
      }
      const kernels = loaded.get(backend);
      if (!kernels) throw new Error('The wasm backend was replaced. Call useWasm() again.');
      return EagerHeap.use(backend, kernels, (heap) => kernel(heap, inputs, call.attrs as never));
    };
    tf.registerKernel({ kernelName, backendName: 'wasm', kernelFunc });
  }
}

function install(backend: Backend, kernels: Kernels): void {
  register();
  loaded.set(backend, kernels);
  const machine = {
    backend,
    kernels,
    planned: { ...ownKernels(), ...floatKernels() },
    isInUse: () => tf.backend() === (backend as object) && loaded.get(backend) === kernels,
  };
  providePlanner(backend, (schedule) => new WasmPlan(machine, schedule));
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
    install(backend, kernelsIn(memory));
    provideKernels(kernelsIn, native ? 'native' : 'wasm');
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
