import { expect, it, vi } from 'vitest';
import { catmullRom, joinPaths } from 'wayline/core';
import { checkPath } from '../../../src/lib/core/path/measured-path.js';
import { rowNear } from '../../../src/lib/core/path/table.js';
import { expectFault } from '../../support/expect.js';
import { seeded, unevenPoints } from '../../support/random.js';

const points = unevenPoints(seeded(3), 6, 100);

it('finds the piece that holds a distance, whatever the hint', () => {
  const { table, length } = checkPath('path', catmullRom(points));
  const starts = Array.from({ length: table.count }, (_, piece) => table.startOf(piece));
  for (const distance of [...starts, length / 3, length / 7]) {
    const piece = starts.findLastIndex((start) => start <= distance);
    for (const hint of [0, piece, piece + 1, Math.max(piece - 1, 0), table.count - 1]) {
      expect(rowNear(table, table.rows, hint * table.width, distance)).toBe(piece * table.width);
    }
  }
});

it('takes a path from a second copy of the library, and not a copy of its fields', async () => {
  vi.resetModules();
  const second = await import('../../../src/lib/core/curves/catmull-rom.js');
  const foreign = second.catmullRom(points);
  expect(foreign).not.toBeInstanceOf(catmullRom(points).constructor);
  expect(joinPaths([foreign]).length).toBe(foreign.length);
  expectFault(() => joinPaths([{ ...foreign }]), 'invalid-argument', /must be a Path/);
});
