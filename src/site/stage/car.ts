import type { Point } from 'wayline';
import blue from './art/car-blue.png';
import green from './art/car-green.png';
import orange from './art/car-orange.png';
import red from './art/car-red.png';
import violet from './art/car-violet.png';
import yellow from './art/car-yellow.png';
import art from './art/car.json';

/** The address of each sheet: a strip of 38 square frames, drawn by scripts/car. */
export const carSheets = { red, blue, yellow, green, violet, orange };

export type Paint = keyof typeof carSheets;
export const PAINTS = Object.keys(carSheets) as Paint[];

export const FRAMES = art.frames;
export const CAR_SIZE = 64;

interface CarSeat {
  name: 'driver' | 'passenger';
  offset: Point[];
  inFront?: [first: number, last: number];
}

/** The seats of a car drawn `size` wide, for `riders`. */
export function carSeats(size = CAR_SIZE): [driver: CarSeat, passenger: CarSeat] {
  const scaled = (offsets: number[][]): Point[] =>
    offsets.map(([x, y]) => ({ x: x * size, y: y * size }));
  const [first, last] = art.passengerInFront;
  return [
    { name: 'driver', offset: scaled(art.driver) },
    { name: 'passenger', offset: scaled(art.passenger), inFront: [first, last] },
  ];
}
