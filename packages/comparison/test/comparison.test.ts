import { analyse, reportOf, sentencesOf, tablesOf } from '@gsub/comparison/internal';
import { Random } from '@gsub/random';
import { range } from '@gsub/support/internal';
import { expect, test } from 'vitest';

/** Each well is its conditions, and `area`, `background` and `rare` for what differs in it. It has 40 objects. */
function objectsOf(wells) {
  const random = new Random(1);
  const owners = wells.flatMap((well) => range(well.count ?? 40).map(() => well));
  const headings = Object.keys(wells[0]).filter((name) => typeof wells[0][name] === 'string');
  const measure = (name, unit, of) => ({
    name,
    unit,
    values: owners.map((well) => of(well) + random.normal()),
  });
  return {
    count: owners.length,
    conditions: headings.map((name) => ({ name, cells: owners.map((well) => well[name]) })),
    measures: [
      measure('solidity', '', () => 0),
      measure('area', 'pixels', ({ area = 0 }) => 50 + area),
      measure('background_0', '', ({ background = 0 }) => 20 + background),
    ],
    embedding: {
      values: Float32Array.from(range(2 * owners.length), () => random.normal()),
      headings: ['e0', 'e1'],
      axes: ['shape.c0.pc0', 'texture.c0.pc0'],
    },
    cluster: Int32Array.from(owners, ({ rare = 0 }) => Number(random.uniform() < 0.02 + rare)),
    clusterWords: ['average', 'small'],
  };
}

async function compared(wells, names = {}) {
  const objects = objectsOf(wells);
  const { control = 'DMSO', positive, ...columns } = { by: 'drug', replicate: 'well', ...names };
  const called = Object.entries(columns).map(([role, name]) => [
    role,
    objects.conditions.find((own) => own.name === name) ?? name,
  ]);
  const notes = [];
  const analysis = await analyse(
    objects,
    { ...Object.fromEntries(called), control, positive, seed: 0 },
    { note: (text) => notes.push(text) },
  );
  return { analysis, notes, sentences: sentencesOf(analysis), ...tablesOf(analysis) };
}

/** `count` wells of each, in turn along the rows from B02. */
const plateOf = (plate, count, groups) =>
  range(count).flatMap((i) =>
    groups.map((group, k) => ({ plate, well: `${'BCDEFG'[(i + k) % 6]}0${2 + i}`, ...group })),
  );
const DMSO = { drug: 'DMSO' };

test('a change is found and named first, in its unit, and a group with none is not', async () => {
  const found = await compared(
    plateOf('P1', 6, [DMSO, { drug: 'big', area: 3 }, { drug: 'few', rare: 0.3 }, { drug: 'same' }]),
    { positive: 'big' },
  );
  expect(
    found.groups.map(({ group, replicates, objects, q }) => [group, replicates, objects, q < 0.05]),
  ).toEqual([
    ['big', 6, 240, true],
    ['few', 6, 240, true],
    ['same', 6, 240, false],
  ]);
  const [big, few] = ['big', 'few'].map((name) => found.features.find(({ group }) => group === name));
  expect([big.feature, big.low < 3, big.high > 3]).toEqual(['area', true, true]);
  expect(few.feature).toMatch(/^cluster_/);
  expect(found.sentences.join('\n')).toMatch(
    /^2 of 3 tested groups differ.*\nbig differs from DMSO \(6 wells against 6.* area \(\+\S+ pixels/,
  );
  expect(found.analysis.zPrime).toBeGreaterThan(0.3);
  expect(Object.keys(found.profiles)).toEqual([
    'plate',
    'well',
    'drug',
    'objects',
    'solidity',
    'area',
    'background_0',
    'e0',
    'e1',
  ]);
});

test("wells of one name on two plates are two replicates, and a plate's effect is no finding", async () => {
  const wells = [
    ...plateOf('P1', 5, [DMSO, { drug: 'x' }]).slice(1),
    ...plateOf('P2', 5, [
      { ...DMSO, area: 30 },
      { drug: 'x', area: 30 },
    ]).filter((_, i) => i % 2 === 0 || i < 4),
  ];
  const { groups, features, notes } = await compared(wells);
  expect([groups[0].replicates, groups[0].p > 0.05, notes[0]]).toEqual([
    7,
    true,
    expect.stringMatching(/Took each plate for a batch/),
  ]);
  expect(Math.abs(features.find(({ feature }) => feature === 'area').effect)).toBeLessThan(0.3);
});

test.each([{}, { batch: 'plate' }, { batch: 'day' }])(
  'a group that has a plate to itself is said to be confounded, and gets no p, with %j',
  async (names) => {
    const wells = [...plateOf('P1', 6, [DMSO]), ...plateOf('P2', 6, [{ drug: 'x', area: 5 }])].map(
      (well) => ({ ...well, day: 'Monday' }),
    );
    const { sentences, groups, features, files } = await compared(wells, names);
    expect(sentences[0]).toMatch(/^x is confounded with plate/);
    expect([...groups, ...features].filter(({ p, q }) => !Number.isNaN(p) || !Number.isNaN(q))).toEqual([]);
    expect([files['groups.csv'][1].slice(-2), sentences.join()]).toEqual([
      ['', ''],
      expect.not.stringMatching(/p = /),
    ]);
  },
);

test.each([
  [6, { replicate: undefined }, /described and not tested, since no replicate was named/, Number.NaN],
  [1, {}, /x is described and not tested: with only one replicate/, Number.NaN],
  [3, {}, /3 against 3 cannot give a p below 0.1/, 0.1],
])('with %i wells and %j it says why there is no finding', async (count, names, why, p) => {
  const { sentences, groups, features } = await compared(
    plateOf('P1', count, [DMSO, { drug: 'x', area: 9 }]),
    names,
  );
  expect([sentences[0], groups[0].p, features[0].p, features[0].feature]).toEqual([
    expect.stringMatching(why),
    p,
    p,
    'area',
  ]);
});

test('groups that share their animals are paired', async () => {
  const wells = range(7).flatMap((i) =>
    [DMSO, { drug: 'x' }].map((group, k) => ({ ...group, mouse: `m${i}`, area: 20 * i + k })),
  );
  const { groups, sentences } = await compared(wells, { replicate: 'mouse' });
  expect([groups[0].p, sentences[0]]).toEqual([2 / 128, expect.stringMatching(/paired in 7/)]);
});

test.each([
  [{ background: 5 }, /since the background does/],
  [{ count: 12 }, /12 objects in each well, against 40/],
  [{ day: 'Tuesday' }, /shares no day with the control/],
  [{ row: 'A' }, /6 of its 6 wells are at the plate's edge/],
])('%j is offered as another explanation', async ({ row, ...other }, caveat) => {
  const wells = plateOf('P1', 6, [
    { ...DMSO, day: 'Monday' },
    { drug: 'x', area: 3, day: 'Monday', ...other },
  ]);
  const moved = wells.map((well) =>
    row && well.drug === 'x' ? { ...well, well: row + well.well.slice(1) } : well,
  );
  expect((await compared(moved)).sentences[0]).toMatch(caveat);
});

test('fields of one well are not taken for replicates in silence', async () => {
  const wells = plateOf('P1', 2, [DMSO, { drug: 'x' }]).flatMap((well) =>
    [1, 2, 3].map((site) => ({ ...well, field: `${well.well}_${site}` })),
  );
  expect((await compared(wells, { replicate: 'field' })).sentences[0]).toMatch(/Several fields share a well/);
});

test("the report has each figure, with its units, a dose's EC50, and a user's text as text", async () => {
  const name = '</text><script>&\u0001';
  const doses = [0.01, 0.1, 0.5, 1, 5, 50].flatMap((dose, i) =>
    [0, 1].map((k) => ({
      plate: 'P1',
      well: `${'GH'[k]}0${i + 1}`,
      drug: name,
      dose: String(dose),
      area: (9 * dose) / (dose + 1),
    })),
  );
  const { analysis } = await compared(
    [
      ...plateOf('P1', 6, [{ ...DMSO, dose: '0' }]).slice(0, 5),
      ...doses,
      ...plateOf('P1', 3, [{ drug: 'y', dose: '1' }]).map((well) => ({
        ...well,
        well: `A${well.well.slice(1)}`,
      })),
    ],
    { dose: 'dose' },
  );
  const gallery = {
    unit: 'µm',
    gamma: 1,
    has: () => true,
    sizeOf: () => 12,
    aligned: async (_, side) => [new Float32Array(side * side)],
  };
  const { html, figures, sentences } = await reportOf(analysis, {
    title: name,
    notes: [],
    gallery,
    versions: 'gsub 1',
    commands: [name],
  });
  expect(Object.keys(figures)).toEqual(
    expect.arrayContaining(
      ['superplot-1', 'replicates', 'typical', 'axis', 'similarity', 'plates', 'dose'].map(
        (own) => `${own}.svg`,
      ),
    ),
  );
  expect([figures['superplot-1.svg'], figures['typical.svg']]).toEqual([
    expect.stringContaining('area (pixels)'),
    expect.stringContaining('20 µm'),
  ]);
  for (const text of [html, ...Object.values(figures)]) expect(text).not.toMatch(/<script|NaN|undefined/);
  for (const text of Object.values(figures)) expect(text).not.toContain('\u0001');
  expect(Number(/EC50\) at a dose of ([\d.]+),/.exec(sentences.at(-1))[1])).toBeCloseTo(1, 0);
});
