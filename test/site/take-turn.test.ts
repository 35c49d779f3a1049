import { expect, test } from 'vitest';
import { stepClock } from 'wayline';
import { takeTurn } from '$content/snippets/boards/take-turn.js';
import { branch, forked, tile } from '../support/boards.js';

function player(position, exit) {
  return {
    position,
    asked: [],
    draw(pose) {
      this.pose = pose;
    },
    async choose({ idx }) {
      this.asked.push([idx, this.pose?.x]);
      return exit;
    },
  };
}

test('the manual’s turn asks when the car is at the fork, and ends when it has landed', async () => {
  const one = player(branch(0), 2);
  expect(await takeTurn(forked, one, 3, stepClock(100))).toBe('steps');
  expect(one).toMatchObject({ asked: [[1, 200]], position: tile(2, 0), pose: { x: 200, y: 100 } });
});

test('the manual’s turn ends after a spin of 0, and after one that starts on the fork', async () => {
  const one = player(branch(1), 3);
  expect(await takeTurn(forked, one, 0, stepClock(100))).toBe('steps');
  expect(await takeTurn(forked, one, 5, stepClock(100))).toBe('end');
  expect(one).toMatchObject({ asked: [[1, undefined]], position: branch(2) });
});
