interface Tfjs {
  getBackend(): string;
  env(): { getBool(flag: string): boolean };
}

/** 16-bit textures hold whole numbers only up to 2,048, so an index into an image would read another pixel. */
export function assertFullPrecision(tf: Tfjs): void {
  if (tf.getBackend() !== 'webgl' || tf.env().getBool('WEBGL_RENDER_FLOAT32_ENABLED')) return;
  throw new Error(
    'This WebGL computes in 16 bits, which would give wrong results. Use the wasm backend: await useWasm().',
  );
}
