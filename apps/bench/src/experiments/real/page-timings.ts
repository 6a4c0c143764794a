import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { viewRun } from '@gsub/runs/node/results/internal';
import { chromium } from 'playwright-core';
import { quantile, range } from '../../numbers.js';

/** In the page: a step of panning in each frame, to and fro. */
const FRAMES_A_SECOND = `(async () => {
  const canvas = document.querySelector('.stage > canvas');
  const started = performance.now();
  for (let frame = 0; frame < 120; frame++) {
    canvas.dispatchEvent(new KeyboardEvent('keydown', { key: frame % 4 < 2 ? 'ArrowLeft' : 'ArrowRight' }));
    await new Promise(requestAnimationFrame);
  }
  return 120_000 / (performance.now() - started);
})()`;
const DRAWN_AT = `new Promise((resolve) =>
  new PerformanceObserver((marks) => marks.getEntriesByName('drawn').forEach(({ startTime }) => resolve(startTime)))
    .observe({ type: 'mark', buffered: true }))`;

export const chromiumPath = (): string | undefined =>
  process.env.GSUB_CHROMIUM ??
  process.env.PATH?.split(delimiter)
    .map((folder) => join(folder, 'chromium'))
    .find(existsSync);

/** The page of `gsub view` in Chromium at 1280×800, with no GPU. */
export async function pageTimings(run: string, loads: number): Promise<Record<string, number>> {
  const started = performance.now();
  const viewer = await viewRun(run);
  const serving = (performance.now() - started) / 1000;
  const browser = await chromium.launch({ executablePath: chromiumPath() });
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    const draws: number[] = [];
    for (const _ of range(loads)) {
      await page.goto(viewer.url);
      draws.push(Number(await page.evaluate(DRAWN_AT)));
      // Until the labels and the pictures have come.
      await page.waitForTimeout(1500);
    }
    const whole = Number(await page.evaluate(FRAMES_A_SECOND));
    for (const _ of range(4)) await page.locator('.stage > canvas').press('+');
    await page.evaluate(FRAMES_A_SECOND);
    return {
      'server start, s': serving,
      'first draw, ms': quantile(draws, 0.5),
      'frames a second': whole,
      'with pictures': Number(await page.evaluate(FRAMES_A_SECOND)),
    };
  } finally {
    await browser.close();
    await viewer.close();
  }
}
