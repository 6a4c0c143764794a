import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DIST, visitor } from './site.js';

const open = visitor();
const pages = readdirSync(DIST, { recursive: true }).filter(
  (name) => name.endsWith('.html') && name !== '404.html',
);

test('every link leads to a file of the site, and to an anchor in it', () => {
  const read = (file) => readFileSync(join(DIST, file), 'utf8');
  const links = pages.flatMap((page) =>
    [...read(page).matchAll(/ (?:href|src)="(.*?)"/g)].map(([, link]) => [
      page,
      new URL(link, `site://here/${page}`),
    ]),
  );
  const dead = links.filter(([, { host, pathname, hash }]) => {
    const file = pathname.replace(/\/$/, '/index.html');
    if (host !== 'here' || !existsSync(join(DIST, file))) return true;
    return hash && !read(file).includes(` id="${decodeURIComponent(hash.slice(1))}"`);
  });
  expect(links.length).toBeGreaterThan(1000);
  expect(dead.map(([page, url]) => `${page}: ${url}`)).toEqual([]);
});

test.each(pages)('%s loads, and fits a phone', async (path) => {
  const page = await open(path, { viewport: { width: 360, height: 740 } });
  await page.waitForFunction(() => document.querySelector('#app').__vue_app__);
  await expect.poll(() => page.locator('progress').count()).toBe(0);
  expect(await page.getByRole('alert').allTextContents()).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});
