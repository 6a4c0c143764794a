import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** For Playwright's `launch`: the system's Chromium, with WebGL and WebGPU drawn in software. */
export function chromiumOptions() {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
  );
  const executablePath = process.env.GSUB_CHROMIUM ?? candidates.find(existsSync);
  if (!executablePath) throw new Error('Put Chromium on PATH, or name it in GSUB_CHROMIUM.');
  return {
    executablePath,
    // Chromium will not start its sandbox as root.
    chromiumSandbox: process.getuid?.() !== 0,
    args: ['--enable-unsafe-swiftshader', '--enable-unsafe-webgpu', '--use-webgpu-adapter=swiftshader'],
  };
}
