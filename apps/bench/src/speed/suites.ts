import type { Sample, Task } from './tasks.js';

/** Two figures from each round, and how they are reported. */
export interface Comparison {
  readonly name: string;
  readonly over: Task;
  readonly under: Task;
  readonly unit?: 'ms' | 'GFLOP/s' | 'MB';
  /** Takes the early steps' time for `over`. */
  readonly isEarly?: boolean;
  /** Bounds on the median of over / under. */
  readonly atLeast?: number;
  readonly atMost?: number;
}

export const figureOf = (
  { ms, operations = 0, megabytes = 0 }: Sample,
  unit: Comparison['unit'] = 'ms',
): number => ({ ms, 'GFLOP/s': operations / ms / 1e6, MB: megabytes })[unit];

const paper = (group: 'p1' | 'p4' | 'p4m') => ({ preset: 'paper', group }) as const;
const FAST = { preset: 'fast', group: 'p4m' } as const;
const GROUPS = ['p1', 'p4', 'p4m'] as const;

const step = (
  group: 'p1' | 'p4' | 'p4m',
  more: { threads?: number; size?: number; batch?: number } = {},
): Task => ({
  kind: 'train',
  model: paper(group),
  threads: 2,
  ...more,
});

const RELEASE = 'e55aa01';

/** The same network in PyTorch: eager with its channels last, and in the quickest of its four ways. */
const againstPyTorch = (
  what: string,
  script: string,
  args: string[],
  under: Task,
  atLeast: number,
): Comparison[] => [
  {
    name: `${what}: eager PyTorch / gsub`,
    over: { kind: 'pytorch', script, args: ['2', ...args] },
    under,
    atLeast,
  },
  {
    name: `${what}: PyTorch at its best / gsub`,
    over: { kind: 'pytorch', script, args: ['2', ...args, 'best'] },
    under,
    atLeast: 1.3,
  },
];

const FILES = [
  { format: 'png', count: 20_000, what: '20,000 PNGs', tool: 'Pillow' },
  { format: 'tiff', count: 10_000, what: 'a TIFF of 10,000 pages', tool: 'tifffile' },
  { format: 'mrc', count: 10_000, what: 'an MRC stack of 10,000', tool: 'mrcfile' },
] as const;

/** The comparisons of a suite are raced together. */
export const SUITES: Record<string, Comparison[]> = {
  pytorch: GROUPS.map((group, i) => ({
    name: `GAE-${group} step: PyTorch / gsub`,
    over: { kind: 'pytorch', script: 'paper_gae', args: [group, '2'] },
    under: step(group),
    atLeast: [4, 8, 14][i],
  })),
  embedding: [
    {
      name: 'describe 1,400 objects of 64×64 on one thread: scikit-image / gsub',
      over: { kind: 'classic', by: 'python' },
      under: { kind: 'classic', by: 'gsub' },
      atLeast: 2,
    },
  ],
  monet: [
    ...againstPyTorch('32×32 MONet step', 'monet', [], { kind: 'monet', component: 'broadcast' }, 2),
    {
      name: '32×32 step: MONet in eager PyTorch / MONet-GAE-p1 in gsub',
      over: { kind: 'pytorch', script: 'monet', args: ['2'] },
      under: { kind: 'monet', component: 'gae' },
    },
  ],
  preset: againstPyTorch(
    'default preset step',
    'default_gae',
    [],
    { kind: 'train', model: FAST, threads: 2 },
    2.5,
  ),
  volumes: (['cubeMirror', 'e3'] as const).flatMap((group) =>
    againstPyTorch(
      `32³ step on ${group}, batch 8`,
      'default_gae',
      ['volumes'],
      { kind: 'volumes', group },
      1.5,
    ),
  ),
  release: (['ms', 'MB'] as const).flatMap((unit) =>
    Object.entries<Task>({
      'default preset': { kind: 'train', model: FAST, threads: 2 },
      ...Object.fromEntries(GROUPS.map((group) => [`GAE-${group}`, step(group)])),
    }).map(([name, task]) => ({
      name: `${name} ${unit === 'ms' ? 'step' : 'peak memory'}: release ${RELEASE} / gsub`,
      over: { kind: 'release', commit: RELEASE, task },
      under: task,
      unit,
      atLeast: unit === 'ms' ? 1.3 : 1,
    })),
  ),
  cold: [
    {
      name: '1,000 default steps, whole process: eager PyTorch / gsub',
      over: { kind: 'cold', job: 'steps in PyTorch' },
      under: { kind: 'cold', job: 'steps' },
    },
    {
      name: 'default step: steps 10 to 50 / steps 1,000 to 1,500',
      over: { kind: 'cold', job: 'warm-up' },
      under: { kind: 'cold', job: 'warm-up' },
      isEarly: true,
      atMost: 1.15,
    },
  ],
  encode: [
    {
      name: `encode 10,000 cells on an explored run, whole process: release ${RELEASE} / gsub`,
      over: { kind: 'cold', job: 'encode', release: RELEASE },
      under: { kind: 'cold', job: 'encode' },
      atLeast: 2.5,
    },
  ],
  escnn: (
    [
      ['classifier', 'se2', 'steerable classifier step on C8'],
      ['classifier', 'e2', 'steerable classifier step on D8'],
      ['unet', 'e2', 'segmenter step on D8'],
    ] as const
  ).map(([network, group, what]) => ({
    name: `${what}: escnn / gsub`,
    over: { kind: 'escnn', network, group },
    under: { kind: 'steerable', network, group },
    atLeast: 1.5,
  })),
  native: [
    ...Object.entries<Task>({
      'default preset step': { kind: 'train', model: FAST, threads: 2 },
      'default preset, encode 16': { kind: 'encode', model: FAST, image: 'sprite', batch: 16 },
      'GAE-p4m step': step('p4m'),
    }).map(
      ([name, task]): Comparison => ({
        name: `${name}: wasm / native`,
        over: { ...task, engine: 'wasm kernels' } as Task,
        under: task,
        atLeast: 1.5,
      }),
    ),
    ...GROUPS.map(
      (group, i): Comparison => ({
        name: `largest ${group} layer / native multiply-add limit`,
        over: { kind: 'layer', group, channels: [32, 26, 18][i] },
        under: { kind: 'native limit' },
        unit: 'GFLOP/s',
        atLeast: 0.6,
      }),
    ),
    {
      name: 'multiply-add limit: native / wasm',
      over: { kind: 'native limit' },
      under: { kind: 'limit' },
      unit: 'GFLOP/s',
    },
  ],
  steps: [
    {
      name: 'step: GAE-p1 / ConvAE',
      over: step('p1'),
      under: { kind: 'train', model: 'convae', threads: 2 },
      atMost: 1.2,
    },
    {
      name: 'step: GAE-p1 / default preset',
      over: step('p1'),
      under: { kind: 'train', model: FAST, threads: 2 },
    },
  ],
  threads: GROUPS.flatMap((group): Comparison[] => [
    {
      name: `GAE-${group} step: one thread / two`,
      over: step(group, { threads: 1 }),
      under: step(group),
      atLeast: 1.7,
    },
    {
      // What the machine allows: two cores are not twice one where they share a cache or a physical core.
      name: `GAE-${group} step: one thread / two unconnected halves`,
      over: step(group, { threads: 1 }),
      under: { kind: 'pair', task: step(group, { threads: 1, batch: 8 }) },
    },
  ]),
  layers: [
    ...GROUPS.map(
      (group, i): Comparison => ({
        name: `largest ${group} layer / multiply-add limit`,
        over: { kind: 'layer', group, channels: [32, 26, 18][i], engine: 'wasm kernels' },
        under: { kind: 'limit' },
        unit: 'GFLOP/s',
        atLeast: 0.7,
      }),
    ),
    {
      name: 'largest p1 layer / stock conv2d',
      over: { kind: 'layer', group: 'p1', channels: 32, engine: 'wasm kernels' },
      under: { kind: 'stock convolution' },
      unit: 'GFLOP/s',
      atLeast: 1,
    },
  ],
  inference: [FAST, paper('p4m')].flatMap((model): Comparison[] => {
    const under: Task = { kind: 'reconstruct', model, engine: 'gsub' };
    const name = (peer: string): string => `one image, ${model.preset} p4m: ${peer} / gsub`;
    return [
      { name: name('stock wasm layer by layer'), over: { kind: 'layerwise', model }, under, atLeast: 3 },
      ...(['stock wasm', 'stock cpu'] as const).map(
        (engine): Comparison => ({ name: name(engine), over: { kind: 'reconstruct', model, engine }, under }),
      ),
    ];
  }),
  tensorflow: [FAST, paper('p1'), paper('p4m')].map((model) => ({
    name: `step, ${model.preset} ${model.group}: tensorflow backend / wasm`,
    over: { kind: 'train', model, threads: 1, engine: 'tensorflow' },
    under: { kind: 'train', model, threads: 2 },
  })),
  ties: [FAST, paper('p4m')].map((model) => ({
    name: `encode, ${model.preset} p4m: constant image / sprite`,
    over: { kind: 'encode', model, image: 'constant' },
    under: { kind: 'encode', model, image: 'sprite' },
    atMost: 3,
  })),
  files: FILES.flatMap(({ format, count, what, tool }) =>
    (['read', 'prepare'] as const).map(
      (job): Comparison => ({
        name: `${job} ${what}: ${tool} / gsub`,
        over: { kind: 'files', by: 'python', job, format, count },
        under: { kind: 'files', by: 'gsub', job, format, count },
        atLeast: 0.5,
      }),
    ),
  ),
  'more-files': FILES.flatMap(({ format, count, what }) =>
    (['ms', 'MB'] as const).map(
      (unit): Comparison => ({
        name: `prepare, ${unit}: ten times as many / ${what}`,
        over: { kind: 'files', by: 'gsub', job: 'prepare', format, count: 10 * count },
        under: { kind: 'files', by: 'gsub', job: 'prepare', format, count },
        unit,
        atMost: 12,
      }),
    ),
  ),
  measures: [
    {
      name: 'measure 700 cells with two stains on one thread: regionprops_table / gsub',
      over: { kind: 'measures', wells: 24, sites: 1 },
      under: { kind: 'screen', job: 'measure', wells: 24, sites: 1 },
      atLeast: 5,
    },
  ],
  compare: [
    {
      name: '100,000 cells in 384 wells: explore with no autoencoder / compare',
      over: { kind: 'screen', job: 'explore', wells: 384, sites: 9 },
      under: { kind: 'screen', job: 'compare', wells: 384, sites: 9 },
      atLeast: 10,
    },
  ],
  dinov2: [1, 2].map((threads) => ({
    name: `embed 128 plankton on ${threads === 1 ? 'one thread' : 'two threads'}: DINOv2 in PyTorch / gsub with dinov2`,
    over: { kind: 'dinov2', by: 'python', threads },
    under: { kind: 'dinov2', by: 'gsub', threads },
    atLeast: 1.5,
  })),
  onnx: (['int8', 'float32'] as const).map((precision) => ({
    name: `one view of 168 pixels in ${precision}: ONNX Runtime / gsub`,
    over: { kind: 'dinov2', by: 'python', precision, side: 168 },
    under: { kind: 'dinov2', by: 'gsub', precision, side: 168 },
    atLeast: 0.8,
  })),
  python: [
    {
      name: 'embed 10,000 cells: from Python / in the library',
      over: { kind: 'python', by: 'python', count: 10_000 },
      under: { kind: 'python', by: 'library', count: 10_000 },
      atMost: 1.15,
    },
    {
      name: 'embed one cell: a fresh command / from Python',
      over: { kind: 'python', by: 'command', count: 1 },
      under: { kind: 'python', by: 'python', count: 1 },
      atLeast: 40,
    },
  ],
  pairing: [
    {
      name: 'pair files with masks and rows: 100,000 / 10,000',
      over: { kind: 'pairing', count: 100_000 },
      under: { kind: 'pairing', count: 10_000 },
      atMost: 12,
    },
  ],
  scaling: (['ms', 'MB'] as const).flatMap((unit) => [
    {
      name: `GAE-p4m ${unit}: 200×200 / 64×64 (9.8 times the pixels)`,
      over: step('p4m', { size: 200 }),
      under: step('p4m'),
      unit,
    },
    { name: `GAE-p4m ${unit}: batch 160 / 16`, over: step('p4m', { batch: 160 }), under: step('p4m'), unit },
  ]),
};
