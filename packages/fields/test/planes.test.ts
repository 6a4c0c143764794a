import fc from 'fast-check';
import { expect, test } from 'vitest';
import { connectedParts } from '../dist/objects/parts.js';
import { distanceTransform } from '../dist/objects/planes.js';

test('the distance transform is the distance to the nearest 0', () =>
  fc.assert(
    fc.property(fc.array(fc.nat(5), { minLength: 34, maxLength: 34 }), (rest) => {
      const values = [0, ...rest];
      const apart = (i, j) => Math.hypot((i % 7) - (j % 7), Math.floor(i / 7) - Math.floor(j / 7));
      const expected = values.map((_, i) =>
        Math.min(...values.map((value, j) => (value ? Infinity : apart(i, j)))),
      );
      expect([...distanceTransform({ height: 5, width: 7, values }).values]).toEqual(
        expected.map((value) => expect.closeTo(value, 5)),
      );
    }),
    { seed: 1 },
  ));

test.each([true, false])('connected parts are those of a flood fill, with corners %s', (diagonal) =>
  fc.assert(
    fc.property(fc.array(fc.nat(2), { minLength: 60, maxLength: 60 }), (values) => {
      const place = (i) => [Math.floor(i / 20), Math.floor(i / 5) % 4, i % 5];
      const touch = (a, b) => {
        const steps = place(a).map((at, axis) => Math.abs(at - place(b)[axis]));
        return Math.max(...steps) === 1 && (diagonal || steps.filter(Boolean).length === 1);
      };
      const labels = new Int32Array(60);
      const flood = (at, label) => {
        labels[at] = label;
        for (const next of values.keys())
          if (!labels[next] && values[next] === values[at] && touch(at, next)) flood(next, label);
      };
      for (const at of values.keys()) if (values[at] && !labels[at]) flood(at, Math.max(...labels) + 1);
      expect(connectedParts({ depth: 3, height: 4, width: 5, values }, diagonal).values).toEqual(labels);
    }),
    { seed: 1, numRuns: 40 },
  ),
);
