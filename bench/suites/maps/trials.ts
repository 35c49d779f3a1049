import { along } from '@turf/along';
import { geoLine, type LngLat } from 'wayline/geo';
import { chord, placeOf, slide } from '../../../test/geo/oracle.js';
import { seeded } from '../../../test/support/random.js';
import { time } from '../../time.js';

const POINTS = 1000;
const PROBES = 2000;

interface Leg {
  start: LngLat & { bearing: number };
  distance: number;
  length: number;
}

/** A leg is short enough for one step of the integration to be exact to rounding. */
const onLeg = ({ start }: Leg, metres: number): LngLat => placeOf(slide(start, metres, 1).position);

/** A wander from the Alps, laid out leg by leg, so that every true position on it is known. */
function wander(): Leg[] {
  const random = seeded(17);
  const legs: Leg[] = [{ start: { lng: 8, lat: 46, bearing: 40 }, distance: 0, length: 100 }];
  while (legs.length < POINTS) {
    const last = legs[legs.length - 1];
    const bearing = last.start.bearing + (random() - 0.5) * 40;
    const start = { ...onLeg(last, last.length), bearing };
    legs.push({ start, distance: last.distance + last.length, length: 20 + 160 * random() });
  }
  return legs;
}

const legs = wander();
const coordinates = legs.map(({ start }) => [start.lng, start.lat]);
const random = seeded(1);
const distances = Array.from({ length: PROBES }, () => random() * legs[POINTS - 1].distance);

const libraries: Record<string, () => (metres: number) => LngLat> = {
  Wayline() {
    const line = geoLine(coordinates);
    return (metres) => line.at(metres);
  },
  turf() {
    const line = { type: 'LineString' as const, coordinates };
    return (metres) => {
      const [lng, lat] = along(line, metres, { units: 'meters' }).geometry.coordinates;
      return { lng, lat };
    };
  },
};

export function lookUp(name: string): number {
  const at = libraries[name]();
  let next = 0;
  return time((units) => {
    let sum = 0;
    for (let unit = 0; unit < units; unit++) sum += at(distances[next++ % PROBES]).lat;
    return sum;
  });
}

export function error(name: string): number {
  const at = libraries[name]();
  const errors = distances.map((metres) => {
    const leg = legs.findLast(({ distance }) => distance <= metres)!;
    return chord(at(metres), onLeg(leg, metres - leg.distance));
  });
  return Math.max(...errors);
}

export function build(): number {
  return time((units) => {
    let sum = 0;
    for (let unit = 0; unit < units; unit++) sum += geoLine(coordinates).length;
    return sum;
  });
}
