import { expect, test } from 'vitest';
import { parseSvgPath } from 'wayline';
import { shapeData } from '../../src/lib/core/curves/shape-data.js';

const data = (tag: string, values: Record<string, number | string>) =>
  shapeData(tag, {
    length: (name) => values[name] as number,
    text: (name) => values[name] as string,
  });

test.each([
  ['line', { x2: 30, y2: 40 }, 50],
  ['polygon', { points: '0,0 30,0 30,40' }, 120],
  ['rect', { width: 30, height: 20 }, 100],
  ['rect', { width: 30, height: 20, rx: 0, ry: 5 }, 100],
  ['rect', { width: 30, height: 20, rx: -1, ry: 5 }, 60 + 10 * Math.PI],
  ['rect', { x: 0.1, width: 20, height: 20, rx: 99 }, 20 * Math.PI],
  ['circle', { r: 10 }, 20 * Math.PI],
  ['ellipse', { ry: 10 }, 20 * Math.PI],
])('a %s of %j has its length by geometry', (tag, values, length) => {
  expect(parseSvgPath(data(tag, values)).length).toBeCloseTo(length, 3);
});

test.each([
  ['path', { d: 'none' }],
  ['polygon', { points: ' ' }],
  ['rect', { width: 5 }],
  ['circle', { r: -1 }],
  ['ellipse', { rx: 5, ry: 0 }],
])('a %s of %j draws nothing', (tag, values) => {
  expect(data(tag, values)).toBe('');
});
