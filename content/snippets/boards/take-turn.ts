import { arcLength, boardRoute, facing38, walk, type Facing } from 'wayline';
import type { Board, BoardPosition, Clock, Fork, Pose, Walk } from 'wayline';

export interface Player {
  position: BoardPosition;
  draw(pose: Pose & Facing): void;
  /** Resolves to one of the fork's exits, as when a button is clicked. */
  choose(fork: Fork): Promise<number>;
}

export async function takeTurn(
  board: Board,
  player: Player,
  steps: number,
  clock?: Clock,
): Promise<Walk['stoppedBy']> {
  const answers: number[] = [];
  let fork: Fork | undefined;
  for (;;) {
    // With no answer in hand, the walk halts at the fork.
    const move = walk(board, player.position, steps, (reached) => {
      fork = reached;
      return answers.pop();
    });
    if (move.route.length > 1) {
      await boardRoute(board, move.route)
        .pipe(arcLength({ clock }), facing38())
        .forEach((pose) => player.draw(pose));
    }
    player.position = move.route[move.route.length - 1];
    if (!fork || move.stoppedBy !== 'choice') return move.stoppedBy;
    answers.push(await player.choose(fork));
    steps = move.stepsLeft;
  }
}
