import { createRequire } from 'node:module';
import * as tf from '@tensorflow/tfjs-core';

const PACKAGES = ['@tensorflow/tfjs-node-gpu', '@tensorflow/tfjs-node'];

const require = createRequire(import.meta.url);

function isInstalled(name: string): boolean {
  try {
    return Boolean(require.resolve(name));
  } catch {
    return false;
  }
}

export const installedBindings = (): string[] => PACKAGES.filter(isInstalled);

/** Switches to native TensorFlow through the first binding that loads. */
export async function useTensorflow(): Promise<void> {
  // The bindings call these two, which Node 23 removed.
  const util = require('node:util');
  util.isNullOrUndefined ??= (value: unknown): boolean => value === null || value === undefined;
  util.isArray ??= Array.isArray;
  process.env.TF_CPP_MIN_LOG_LEVEL ??= '2';
  // With oneDNN, TensorFlow 2.21 can give a wrong Conv2DBackpropInput and no error, as for stride 2 and 40 channels.
  process.env.TF_ENABLE_ONEDNN_OPTS ??= '0';
  const failures: string[] = [];
  for (const name of installedBindings()) {
    try {
      require(name);
      if (await tf.setBackend('tensorflow')) return;
      failures.push(`${name} did not start its backend`);
    } catch (error) {
      failures.push(`${name} did not load: ${(error as Error).message.split('\n')[0]}`);
    }
  }
  throw new Error(
    failures.length > 0
      ? `${failures.join('\n')}\nInstall it again with its build script allowed, or use \`backend: 'wasm'\`.`
      : `\`backend: 'tensorflow'\` needs ${PACKAGES[1]}, or ${PACKAGES[0]} for CUDA. Install one beside gsub:\n` +
          `  npm install ${PACKAGES[1]}\nor in a clone of gsub:\n  pnpm add -wD --allow-build=${PACKAGES[1]} ${PACKAGES[1]}`,
  );
}
