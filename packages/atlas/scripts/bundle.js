// Bundles src/page into dist/bundle.js, as text for every atlas to hold.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const { outputFiles, metafile } = await build({
  entryPoints: ['src/page/main.tsx', 'src/page/style.css'],
  outdir: 'dist',
  bundle: true,
  minify: true,
  write: false,
  metafile: true,
  target: 'es2022',
  legalComments: 'none',
  external: ['umap-js'],
});

const used = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
const libraries = new Set(used.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
const licences = [...libraries].map((folder) => {
  const file = readdirSync(folder).find((name) => /^licen[sc]e/i.test(name));
  return `${folder.split('node_modules/').at(-1)}\n${readFileSync(`${folder}/${file}`, 'utf8').trim()}`;
});

const textOf = (extension) => outputFiles.find(({ path }) => path.endsWith(extension)).text;
const parts = { script: `/*\n${licences.join('\n\n')}\n*/\n${textOf('.js')}`, style: textOf('.css') };
writeFileSync(
  'dist/bundle.js',
  Object.entries(parts)
    .map(([name, text]) => `export const ${name} = ${JSON.stringify(text)};\n`)
    .join(''),
);
