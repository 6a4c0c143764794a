// Holds the README and the manual to apps/bench/results, which `pnpm reproduce` and `pnpm bench` write with `--keep`.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const read = (file) => readFileSync(new URL(file, import.meta.url), 'utf8');
const resultOf = (name) => JSON.parse(read(`../../bench/results/${name}.json`));
const headlines = read('../../../README.md').split('## Headline figures')[1].split('\n## ')[0];
/** With its tables' padding taken out. */
const pageOf = (name) => read(`../${name}.md`).replace(/ +/g, ' ');
const cells = (...texts) => `| ${texts.join(' | ')} |`;
const percent = (share, digits) => `${(100 * share).toFixed(digits)}%`;

test("the README's scores are those of the objects that were not tuned on", () => {
  const { figures } = resultOf('real-images');
  const scores = (row, format) =>
    ['gsub', 'classic'].map((method) => format(figures[row][`${method}, untuned part`]));
  const [plankton, worms] = ['plankton', 'worms'].map((set) =>
    scores(`${set}, macro F1`, (score) => score.toFixed(2)).join(', against '),
  );
  const digits = scores('digits with noise 0.3, clusters', (score) => percent(score, 0));
  expect(headlines).toContain(`macro F1 of ${plankton}`);
  expect(headlines).toContain(`On worms it gives ${worms}`);
  expect(headlines).toContain(`digits with ${digits.join(' accuracy, against ')}`);
});

test('the scores beside DINOv2 are those of the experiments', () => {
  const [page, { figures }] = [pageOf('results'), resultOf('pretrained')];
  const rowOf = (row, digits) => cells(...Object.values(row).map((score) => score.toFixed(digits)));
  for (const [name, row] of Object.entries(figures))
    if (/^mean|linear|neighbours/.test(name)) expect(page).toContain(rowOf(row, 3));
  for (const score of ['linear', 'neighbours']) {
    const { dinov2, 'class token': peer } = figures[`mean, ${score}`];
    expect(headlines).toContain(`${dinov2.toFixed(2)}, against ${peer.toFixed(2)}`);
    expect(page).toContain(`${(dinov2 - peer).toFixed(3)} for the`);
    expect(page).toContain(rowOf(resultOf('pretrained-precision').figures[`mean, ${score}`], 3));
  }
  for (const { drift, 'found again': found } of Object.values(resultOf('pretrained-drift').figures))
    expect(page).toContain(cells(drift.toFixed(2), percent(found, 0)));
  for (const { clusters, purity } of Object.values(resultOf('cluster-tree').figures))
    expect(page).toContain(cells(clusters, percent(purity, 0)));
  expect(headlines).toContain(`${resultOf('bench-dinov2').results[1].ratio.toFixed(1)} times as fast`);
});

test("the README's count of exact copies is the experiment's", () => {
  const rows = Object.values(resultOf('exactness').figures);
  const total = (name) => rows.reduce((sum, row) => sum + row[name], 0);
  expect([total('codesThatDiffer'), total('reconstructionsThatDiffer')]).toEqual([0, 0]);
  for (const text of [headlines, pageOf('papers')])
    expect(text).toContain(`${total('movedCopies').toLocaleString('en')} moved copies`);
});

test("the README's speeds are the benchmarks'", () => {
  const { figures, processor } = resultOf('scale');
  const [whole, quick] = ['explore', 'explore, steps 0'].map((job) => figures[job].seconds.toFixed(0));
  expect(headlines).toContain(processor);
  expect(headlines).toContain(`takes ${whole} s, or ${quick} s`);
  const ratiosOf = (suite) => resultOf(`bench-${suite}`).results.map(({ ratio }) => ratio);
  const [p1, p4, p4m] = ratiosOf('pytorch').map((ratio) => ratio.toFixed(1));
  expect(headlines).toContain(`${p1}, ${p4} and ${p4m} times`);
  const rows = ['preset', 'monet', 'volumes'].flatMap((suite) => resultOf(`bench-${suite}`).results);
  const rangeOf = (peer) => {
    const ratios = rows.flatMap(({ name, ratio }) => (name.endsWith(`: ${peer} / gsub`) ? ratio : []));
    return `${Math.min(...ratios).toFixed(1)} to ${Math.max(...ratios).toFixed(1)}`;
  };
  expect(headlines).toContain(
    `${rangeOf('eager PyTorch')} times, and ${rangeOf('PyTorch at its best')} against`,
  );
});

test.each([
  ['results', 'real-images', 'classic'],
  ['volumes', 'real-volumes', 'harmonics'],
])('the scores of %s.md are those of %s', (page, experiment, peer) => {
  const columns = ['gsub, untuned part', `${peer}, untuned part`, 'gsub', peer];
  for (const row of Object.values(resultOf(experiment).figures))
    expect(pageOf(page)).toContain(cells(...columns.map((column) => row[column].toFixed(3))));
});

test("the simulation's rates are those of the experiment", () => {
  const { confounded, ...rows } = resultOf('statistics').figures;
  expect(confounded).toEqual({ 'said first': 1, 'given a p': 0 });
  for (const [name, row] of Object.entries(rows))
    expect(pageOf('compare')).toContain(
      cells(...Object.values(row).map((share) => share.toFixed(name.startsWith('planted') ? 2 : 3))),
    );
});

test("the new batches' figures are those of the experiment", () => {
  const page = pageOf('results');
  const { accuracy, ...mixtures } = resultOf('real-batches').figures;
  expect(page).toContain(`guesses ${percent(accuracy, 1)}`);
  for (const { objects, ...shares } of Object.values(mixtures))
    expect(page).toContain(
      cells(
        Math.round(objects).toLocaleString('en'),
        ...Object.values(shares).map((share) => percent(share, 1)),
      ),
    );
});

test.each([
  ['scale', '10,000'],
  ['scale-paper', '100,000'],
])("the jobs' times are those of %s", (name, count) => {
  const { figures } = resultOf(name);
  const jobs = Object.keys(figures).filter((job) => figures[job].seconds && !job.includes('/'));
  expect(jobs.length).toBeGreaterThan(3);
  for (const job of jobs) {
    const { seconds, megabytes } = figures[job];
    const ratio = figures[`${job} / steps 0`]?.seconds.toFixed(2) ?? [];
    expect(pageOf('speed')).toContain(
      cells(...[count, `${seconds.toFixed(0)} s`, `${(megabytes / 1000).toFixed(2)} GB`, ratio].flat()),
    );
  }
});

test('every ratio of the speed page is that of a benchmark', () => {
  const suites = readdirSync(new URL('../../bench/results', import.meta.url)).flatMap(
    (file) => /^(bench-.*)\.json$/.exec(file)?.[1] ?? [],
  );
  const measured = suites.flatMap((suite) =>
    resultOf(suite).results.map(({ name, ratio }) => cells(name, Number(ratio.toPrecision(3)))),
  );
  const shown = pageOf('speed')
    .split('## Ratios')[1]
    .match(/^\| [^|]+ \| [\d.]+ \|/gm);
  expect(shown.sort()).toEqual(measured.sort());
});

test("the steerable layers' errors are those of the experiment", () => {
  for (const [name, row] of Object.entries(resultOf('steerable-angles').figures))
    expect(pageOf('steerable')).toContain(
      cells(...name.split(', '), ...Object.values(row).map((error) => (error === 0 ? 0 : error.toFixed(3)))),
    );
});

test("sim2's gain is that of the experiment", () => {
  const { e2, sim2 } = resultOf('any-scale').figures;
  expect(pageOf('groups')).toContain(
    `${(sim2 / e2).toFixed(2)} of \`e2\`'s: an MSE of ${sim2.toFixed(5)}, against ${e2.toFixed(5)}`,
  );
});

test("the labelling's costs are those of the simulation", () => {
  const { figures } = resultOf('labelling');
  for (const name of Object.keys(figures).filter((key) => key.startsWith('all'))) {
    const { decisions, 'over random': ratio, pictures } = figures[name];
    const untuned = figures[name.replace('all', 'untuned half')]['over random'];
    expect(pageOf('results')).toContain(
      cells(
        decisions.toFixed(0),
        ratio.toFixed(2),
        Math.round(pictures).toLocaleString('en'),
        untuned.toFixed(2),
      ),
    );
  }
});

test("the classifiers' accuracies from few examples are those of the experiment", () => {
  for (const { templates, steerable } of Object.values(resultOf('real-classifiers').figures))
    expect(pageOf('results')).toContain(cells(percent(templates, 1), percent(steerable, 1)));
});

test.each(['digits', 'galaxies'])("the steerable classifier's accuracies are those of the %s", (set) => {
  for (const { steps, rate, score, least, most } of Object.values(resultOf(`steerable-${set}`).figures))
    expect(pageOf('steerable')).toContain(
      cells(
        steps.toLocaleString('en'),
        rate,
        percent(score, 1),
        `${percent(least, 1)} to ${percent(most, 1)}`,
      ),
    );
});

test("the segmenter's scores are those of the experiment", () => {
  const [page, { findObjects, ...rows }] = [pageOf('segmenter'), resultOf('nuclei').figures];
  expect(page).toContain(cells(findObjects.toFixed(3)));
  for (const { score, least, most, changedPixels } of Object.values(rows)) {
    const spread = least ? `${least.toFixed(3)} to ${most.toFixed(3)}` : 'one seed';
    expect(page).toContain(cells(score.toFixed(3), spread, percent(changedPixels, 1)));
  }
  const byDefault = rows['defaults, gsub'];
  expect(page).toContain(`F1 is ${byDefault['score, plain strides'].toFixed(3)}`);
  expect(page).toContain(`${percent(byDefault['changedPixels, plain strides'], 1)} of the pixels`);
});

test('what the subsampling buys is what the experiment found', () => {
  for (const { score, least, most, agreement } of Object.values(resultOf('steerable-strides').figures))
    expect(pageOf('steerable')).toContain(
      cells(percent(score, 1), `${percent(least, 1)} to ${percent(most, 1)}`, percent(agreement, 1)),
    );
});

test.each([10_000, 100_000, 1_000_000])('the times of %i objects are those of the experiment', (count) => {
  const { figures } = resultOf('scale-million');
  const [{ seconds, megabytes }, view] = ['explore', 'view'].map((job) => figures[`${job} ${count}`]);
  const [start, draw, ...rates] = Object.values(view);
  expect(pageOf('speed')).toContain(
    cells(
      `${seconds.toFixed(0)} s`,
      `${(megabytes / 1000).toFixed(2)} GB`,
      `${start.toFixed(1)} s`,
      `${draw.toFixed(0)} ms`,
      ...rates.map((rate) => rate.toFixed(0)),
    ),
  );
});
