// Run in a process of its own, this prints the bytes allocated for each mover on a steady tick.
import { of, Subject } from 'rxjs';
import { catmullRom, crowd } from 'wayline';
import { seeded, unevenPoints } from './support/random.js';

const MOVERS = 5000;
const TICKS = 100;

function bytesForEachMover(tick) {
  for (let left = 500; left; left--) tick();
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  for (let left = TICKS; left; left--) tick();
  return (process.memoryUsage().heapUsed - before) / TICKS / MOVERS;
}

const points = unevenPoints(seeded(1), 40, 2000);
const plain = catmullRom(points, { closed: true });
const authored = catmullRom(points.map(([x, y], frame) => ({ x, y, frame })));

function crowdOn(path, repeat) {
  const clock = new Subject();
  const orders = Array.from({ length: MOVERS }, (_, id) => ({
    id,
    path,
    repeat,
    speed: 200 + id / 9,
  }));
  of(orders)
    .pipe(crowd({ frames: 38, clock }))
    .subscribe();
  return () => clock.next(16.5);
}

const distances = Float64Array.from({ length: MOVERS }, (_, index) => index * 1.5);
const out = { x: new Float64Array(MOVERS), y: new Float64Array(MOVERS) };
const pose = plain.at(0);
const ticks = {
  loop: crowdOn(plain, 'loop'),
  authored: crowdOn(authored, 'pingPong'),
  at: () => {
    for (let index = 0; index < MOVERS; index++) plain.at(distances[index], pose);
  },
  atMany: () => plain.atMany(distances, out),
  // Shows that the method sees an allocation.
  control: () => Array.from(distances, (distance) => plain.at(distance)),
};
console.log(
  JSON.stringify(
    Object.fromEntries(
      Object.entries(ticks).map(([name, tick]) => [name, bytesForEachMover(tick)]),
    ),
  ),
);
