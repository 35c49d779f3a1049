import fc from 'fast-check';
import { BehaviorSubject, Subject } from 'rxjs';
import { it } from 'vitest';
import { catmullRom, cruise, polyline } from 'wayline';
import { manualClock } from 'wayline/testing';
import { expectNear, watch } from '../support/expect.js';
import { runs, seeded, unevenPoints } from '../support/random.js';

/** Runs a random script of changes, cutting each stretch of time into `cuts` ticks. */
function play(seed, cuts) {
  const random = seeded(seed);
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  const closed = pick(true, false);
  const newPath = () =>
    pick(catmullRom, polyline)(unevenPoints(random, pick(2, 4), 200), { closed });
  const share = () => `${100 * random()}%`;
  const [paths$, seek, clock] = [new BehaviorSubject(newPath()), new Subject(), manualClock()];
  const [speed, holdAt] = [new BehaviorSubject(90), new BehaviorSubject(undefined)];
  const options = {
    acceleration: pick(undefined, 30, 900),
    braking: pick(undefined, Infinity, 20, 400),
    cornering: pick(undefined, 15, 300),
    zones: pick([], [{ from: share(), to: share(), speed: 25 }]),
    stops: pick(undefined, () => 130, [{ at: share(), wait: 700 }]),
    from: pick(undefined, share()),
    to: pick(undefined, undefined, share()),
    repeat: pick(undefined, 'loop', 'pingPong'),
    next: pick('queue', 'restart', 'continue', 'keepProgress', 'keepPlace'),
  };
  const seen = watch(paths$.pipe(cruise({ ...options, speed, holdAt, seek, clock })));
  const changes = [
    () => speed.next(pick(0, 20, 90, 700)),
    () => holdAt.next(pick(undefined, share())),
    () => seek.next(share()),
    () => paths$.next(newPath()),
  ];
  return Array.from({ length: 12 }, () => {
    pick(...changes)();
    const first = seen.values.length;
    clock.tick((4000 * random()) / cuts, cuts);
    if (seen.error) throw seen.error;
    const { x, y, lap, arrived, waiting } = seen.last;
    const passed = seen.values.slice(first).flatMap((pose) => pose.passed);
    return { x, y, lap, arrived, passed, waitingAt: waiting?.at };
  });
}

it('is the same at any frame rate, through changes of speed, signal, place and path', () => {
  const property = fc.property(fc.noShrink(fc.nat()), (seed) => {
    expectNear(play(seed, 37), play(seed, 1), 1e-3);
  });
  fc.assert(property, runs(60));
});
