import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { publicExports, typeErrors } from '../entry-points.js';

const { checker, exported } = publicExports(fileURLToPath(new URL('../../..', import.meta.url)));
const values = [...new Map(exported.map((item) => [item.name, item])).values()].filter(
  ({ symbol }) => symbol.flags & ts.SymbolFlags.Value,
);
const calls = values.filter(({ symbol }) => {
  const type = checker.getTypeOfSymbol(symbol);
  return symbol.flags & ts.SymbolFlags.Class || type.getCallSignatures().length > 0;
});
const exampleOf = ({ symbol }) =>
  ts.displayPartsToString(symbol.getJsDocTags(checker).find(({ name }) => name === 'example')?.text);

// What an example may take for granted. The reference's first page says the same.
const SETTING = `
import { writeFile } from 'node:fs/promises';
import * as tf from '@tensorflow/tfjs-core';
${values.map(({ entry, name }) => `import { ${name} } from '${entry}';`).join('\n')}
declare const G: Group, images: tf.Tensor, pixels: Float32Array, parameters: Parameters, model: GroupAutoencoder;
declare const map: import('@gsub/subsampling').FeatureMap;
`;

test('every public function and class has an example', () => {
  expect(calls.length).toBeGreaterThan(100);
  expect(calls.filter((call) => !exampleOf(call)).map(({ name }) => name)).toEqual([]);
});

test('the examples type-check, and a wrong one would not', () => {
  const [errors, control] = typeErrors([
    SETTING + calls.map((call) => `{\n${exampleOf(call)}\n}`).join('\n'),
    `${SETTING}await fit(model, images, { lr: 1 });`,
  ]);
  expect(errors).toEqual([]);
  expect(control).toHaveLength(1);
});
