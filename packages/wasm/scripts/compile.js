// Compiles assembly/ with and without relaxed SIMD, and embeds both in dist/binaries.js so that nothing is fetched.
import { writeFileSync } from 'node:fs';
import { DecoratorFlags, ElementKind } from 'assemblyscript';
import asc from 'assemblyscript/asc';

const DATA_SECTION = 11;

function sectionIds(bytes) {
  const ids = [];
  for (let at = 8; at < bytes.length; ) {
    ids.push(bytes[at++]);
    let size = 0;
    for (let shift = 0, more = true; more; shift += 7) {
      size += (bytes[at] & 127) * 2 ** shift;
      more = bytes[at++] > 127;
    }
    at += size;
  }
  return ids;
}

/** V8 does not inline wasm calls, and constant arguments should fold away. So every helper is inlined here. */
const inlineHelpers = {
  afterInitialize({ filesByName, elementsByName }) {
    const kernels = new Set(filesByName.get('assembly/index').exports.values());
    for (const [name, element] of elementsByName) {
      const isHelper = name.startsWith('assembly/') && element.kind === ElementKind.FunctionPrototype;
      if (isHelper && !kernels.has(element)) element.decoratorFlags |= DecoratorFlags.Inline;
    }
  },
};

async function compile(features) {
  let binary;
  const flags =
    '-O3 --runtime stub --importMemory --noExportMemory --noAssert --disableWarning 112 --disableWarning 201';
  const { error, stderr } = await asc.main(
    ['assembly/index.ts', '-o', 'kernels.wasm', '--enable', features, ...flags.split(' ')],
    {
      transforms: [inlineHelpers],
      writeFile(_, contents) {
        binary = contents;
      },
    },
  );
  if (error) throw new Error(stderr.toString());
  if (sectionIds(binary).includes(DATA_SECTION))
    throw new Error("A data segment would overwrite tfjs's heap.");
  return Buffer.from(binary).toString('base64');
}

const builds = { portable: await compile('simd'), fused: await compile('simd,relaxed-simd') };
writeFileSync(
  'dist/binaries.js',
  Object.entries(builds)
    .map(([name, text]) => `export const ${name} = '${text}';\n`)
    .join(''),
);
