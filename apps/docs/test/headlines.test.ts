import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const read = (file) => readFileSync(new URL(file, import.meta.url), 'utf8');
const headlines = read('../../../README.md').split('## Headline figures')[1].split('\n## ')[0];

/** A cell of the first table under a heading, by its row's first cell and its column's heading. */
function cell(page, heading, row, column) {
  const [columns, ...rows] = read(`../${page}.md`)
    .split(`# ${heading}\n`)[1]
    .match(/(^\|.*\n)+/m)[0]
    .split('\n')
    .map((line) => line.split('|').map((text) => text.trim()));
  return Number(rows.find((cells) => cells[1] === row)[columns.indexOf(column)]);
}

test("the README's scores are those of the results", () => {
  const [ours, theirs] = ['gsub', 'classic'].map((column) =>
    cell('results', 'Without labels', 'Plankton, macro F1', column),
  );
  expect(headlines).toContain(`macro F1 of ${ours.toFixed(2)}, against ${theirs.toFixed(2)}`);
});

test("the README's speeds are the benchmark's", () => {
  const [p1, p4, p4m] = ['p1', 'p4', 'p4m'].map((group) =>
    (
      Math.round(10 * cell('speed', 'Training and inference', `GAE-${group} step: PyTorch / gsub`, 'ratio')) /
      10
    ).toFixed(1),
  );
  expect(headlines).toContain(`${p1}, ${p4} and ${p4m} times`);
});

test("the README's count of exact copies is the experiment's", () => {
  const [, count] = /Of those ([\d,]+) moved copies, none/.exec(read('../papers.md'));
  expect(headlines).toContain(`Of ${count} moved copies`);
});
