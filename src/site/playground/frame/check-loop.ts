const PATIENCE = 5000;

let deadline: number | undefined;
let turns = 0;

/** Called on each turn of a loop. Throws once loops have held the thread for too long. */
export function checkLoop(): void {
  if (deadline === undefined) {
    deadline = performance.now() + PATIENCE;
    setTimeout(() => (deadline = undefined));
  } else if (++turns % 256 === 0 && performance.now() > deadline) {
    throw new RangeError(`A loop ran for ${PATIENCE / 1000} seconds, and was stopped.`);
  }
}
