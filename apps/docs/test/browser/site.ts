import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import sirv from 'sirv';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { chromiumOptions } from '../../../../test/chromium.js';

export const DIST = fileURLToPath(new URL('../../.vitepress/dist', import.meta.url));

/** Serves the built site, and gives what opens a page of it. A test fails on any error there, and on any request to another host. */
export function visitor() {
  const server = createServer(sirv(DIST));
  let [browser, complaints] = [null, []];
  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    browser = await chromium.launch(chromiumOptions());
  });
  afterEach(async () => {
    const seen = complaints;
    await Promise.all(browser.contexts().map((context) => context.close()));
    complaints = [];
    expect(seen).toEqual([]);
  });
  afterAll(() => Promise.all([browser.close(), server.close()]));

  return async (path, options = {}, prepare = async (_) => {}) => {
    const home = `http://127.0.0.1:${server.address().port}/`;
    const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, ...options });
    await context.route(
      (url) => !url.href.replace(/^blob:/, '').startsWith(home),
      (route) => complaints.push(`It asked for ${route.request().url()}`) && route.abort(),
    );
    await prepare(context);
    const page = await context.newPage();
    page.on(
      'console',
      (message) => message.type() === 'error' && complaints.push(`${path}: ${message.text()}`),
    );
    page.on('pageerror', (error) => complaints.push(`${path}: ${error.stack}`));
    await page.goto(home + path);
    return page;
  };
}
