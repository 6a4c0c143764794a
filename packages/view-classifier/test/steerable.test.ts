import { openRun, train } from '@gsub/runs';
import { expect, test } from 'vitest';

test.each([
  [{ group: 'e2' }, 'p4m'],
  [{ group: 'se2', orientations: 12, centred: true }, 'p4'],
])('a steerable classifier with %j is exact on %s', async (options, group) => {
  const { files } = await train('sprites', {
    model: 'classifier',
    trunk: 'steerable',
    count: 12,
    size: 20,
    steps: 2,
    batchSize: 4,
    channels: 8,
    threads: 1,
    ...options,
  });
  const run = await openRun(files);
  expect(await run.check('sprites', { count: 2 })).toMatchObject({ group, exact: true, promised: true });
  run.dispose();
});

test('it learns shapes at any angle and place', async () => {
  const options = {
    model: 'classifier',
    trunk: 'steerable',
    group: 'se2',
    count: 300,
    holdOut: 60,
    size: 32,
    steps: 120,
    batchSize: 16,
    channels: 8,
    threads: 1,
  };
  expect((await train('sprites', options)).heldOut.accuracy).toBeGreaterThan(0.85);
});

test.each([
  [{ group: 'p4m' }, "takes `group: 'e2'` or `group: 'se2'`"],
  [{ orientations: 6 }, 'a multiple of 4'],
  [{ pose: 'moments' }, '`pose` does not apply'],
  [{ model: 'gae' }, "`trunk: 'steerable'` does not apply"],
  [{ trunk: undefined, orientations: 8 }, '`orientations` does not apply'],
])('%j is refused', (options, message) =>
  expect(train('sprites', { model: 'classifier', trunk: 'steerable', ...options })).rejects.toThrow(message),
);
