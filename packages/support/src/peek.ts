interface Tensor {
  data(): Promise<ArrayLike<number>>;
}

/**
 * Gives a float32 tensor's values to `use`, which must neither keep them nor make tensors while it reads them. On wasm they
 * are not copied: a megabyte of copies in each step sets off full garbage collections, which stall every thread.
 */
export async function peek<T>(
  tf: { backend(): object },
  tensor: Tensor,
  use: (values: Float32Array) => T,
): Promise<T> {
  const backend = tf.backend() as { typedArrayFromHeap?(tensor: Tensor): Float32Array };
  return use(backend.typedArrayFromHeap?.(tensor) ?? ((await tensor.data()) as Float32Array));
}
