import { isUtf8 } from 'node:buffer';
import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { named, type Reading } from '../../source.js';
import { entryOnDisk } from '../containers/input.js';
import type { Entry } from '../containers/zip.js';

const ZARR_FILE = /(^|\/)(\.zattrs|\.zarray|\.zgroup|zarr\.json)$/;

/** What operating systems leave beside people's files. */
export const isLitter = (name: string): boolean =>
  /(^|\/)(\.(?!\.?\/)|(__MACOSX|@eaDir|\$RECYCLE\.BIN)(\/|$)|(thumbs\.db|desktop\.ini)$)/i.test(
    name.replace(ZARR_FILE, '$1'),
  );

/** What gsub writes in a run folder. */
const RUN_FILE =
  /^((config|source)\.json|metrics\.jsonl|(stages\/)?[\w-]+\.safetensors|(objects|columns)\.(csv|npz)|(atlas|report)\.html|thumbnails\.bin|(averages|view)\/.*)$/s;

/** A run may be kept among its own data, and its pictures and tables must not be read as objects. */
export function withoutRuns(entries: readonly Entry[]): Entry[] {
  const names = new Set(entries.map(({ name }) => name));
  const runs = entries.flatMap(({ name }) => {
    const folder = /^(.*\/|)config\.json$/s.exec(name)?.[1];
    return folder !== undefined && names.has(`${folder}model.safetensors`) ? [folder] : [];
  });
  return entries.filter(
    ({ name }) => !runs.some((run) => name.startsWith(run) && RUN_FILE.test(name.slice(run.length))),
  );
}

/** Follows links, but not back into a folder that it is inside. A path that is not UTF-8 stays bytes. */
export function listFolder(root: string, { skipped }: Reading): Entry[] {
  const entries: Entry[] = [];
  const walk = (folder: string | Buffer, prefix: string, inside: readonly string[]): void => {
    const real = realpathSync.native(folder, 'latin1');
    if (inside.includes(real)) return;
    for (const part of readdirSync(folder, 'buffer')) {
      const name = prefix + part.toString();
      if (isLitter(name)) continue;
      const path =
        typeof folder === 'string' && isUtf8(part)
          ? `${folder}/${part}`
          : Buffer.concat([Buffer.from(folder), Buffer.from('/'), part]);
      try {
        const info = statSync(path);
        if (info.isDirectory()) walk(path, `${name}/`, [...inside, real]);
        else if (info.isFile()) entries.push(entryOnDisk(name, `${root}/${name}`, path, info.size));
      } catch (error) {
        skipped.push({ name, reason: named(name, error).reason });
      }
    }
  };
  walk(root, '', []);
  return entries;
}

/** Each Zarr store among the entries becomes one. A store at the top has the name "". */
export function withStores(entries: readonly Entry[]): Entry[] {
  const roots = new Set(
    entries.filter(({ name }) => ZARR_FILE.test(name)).map(({ name }) => name.replace(ZARR_FILE, '$1')),
  );
  if (roots.size === 0) return [...entries];
  const stores = new Map<string, Map<string, Entry>>();
  const rest = entries.filter((entry) => {
    const prefixes = entry.name.split('/').map((_, i, parts) =>
      parts
        .slice(0, i)
        .map((part) => `${part}/`)
        .join(''),
    );
    const root = prefixes.find((prefix) => roots.has(prefix));
    if (root !== undefined)
      stores.set(root, (stores.get(root) ?? new Map()).set(entry.name.slice(root.length), entry));
    return root === undefined;
  });
  const asEntry = ([root, members]: [string, Map<string, Entry>]): Entry => ({
    name: root.slice(0, -1),
    size: 0,
    members,
    open: [...members.values()][0].open,
  });
  return [...rest, ...[...stores].map(asEntry)];
}

/** A path that does not exist and has wildcards, as its folder and the pattern below that. */
export function splitPattern(path: string): { folder: string; pattern: string } | undefined {
  const parts = path.split(globalThis.process?.platform === 'win32' ? /[\\/]/ : '/');
  const first = parts.findIndex((part) => /[*?[{]/.test(part));
  if (first < 0 || existsSync(path)) return undefined;
  const folder = first === 0 ? '.' : join(parts.slice(0, first).join('/') || '/');
  return existsSync(folder) ? { folder, pattern: parts.slice(first).join('/') } : undefined;
}
