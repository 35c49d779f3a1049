import { expect, test } from 'vitest';
import { readBoard, writeBoard } from 'wayline/formats';
import { released } from './released.js';

test('a board file of 0.1.0 opens whole, and is whole when written again', () => {
  const text = released('exported.board.json');
  const { branches, segments } = JSON.parse(text);

  expect(readBoard(text)).toEqual({ branches, segments });
  expect(readBoard(writeBoard(readBoard(text)))).toEqual({ branches, segments });
});
