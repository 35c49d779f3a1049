import { CatmullRomCurve3, Vector3 } from 'three';
import { catmullRom3, type Vector } from 'wayline/3d';
import { catmullRomSpans, truePoses } from '../../../test/support/oracle.js';
import { seeded } from '../../../test/support/random.js';
import { geometry } from '../../geometry.js';
import { time } from '../../time.js';

/** Too many for a branch predictor to learn. */
const PLACES = 2 ** 17;
const HEIGHT = 150;

/** Gives the place and the direction at a share of a curve's length. */
type LookUp = (share: number) => Vector & { forward: Vector };

const heights = seeded(3);
const points = geometry(40).points.map(([x, z]): [number, number, number] => [
  x,
  HEIGHT * heights(),
  z,
]);

function wayline(orient: 'upright' | 'transport'): LookUp {
  const path = catmullRom3(points, { closed: true, orient });
  return (share) => path.at(share * path.length);
}

function three(): LookUp {
  const curve = new CatmullRomCurve3(
    points.map((point) => new Vector3(...point)),
    true,
  );
  const pose = { x: 0.5, y: 0.5, z: 0.5, forward: new Vector3() };
  const position = new Vector3();
  return (share) => {
    const { x, y, z } = curve.getPointAt(share, position);
    curve.getTangentAt(share, pose.forward);
    pose.x = x;
    pose.y = y;
    pose.z = z;
    return pose;
  };
}

const contenders: Record<string, () => LookUp> = {
  'Wayline, upright': () => wayline('upright'),
  'Wayline, transport': () => wayline('transport'),
  'three.js': three,
};

/** Holds the latest answer, so that no engine can leave a part of it out. */
export let latest: unknown;

/** Nanoseconds for a position and an orientation at a random distance. */
export function lookUp(name: string): number {
  const at = contenders[name]();
  const places = Float64Array.from({ length: PLACES }, seeded(1));
  return time((units) => {
    let sum = 0;
    for (let unit = 0; unit < units; unit++) {
      const pose = at(places[unit & (PLACES - 1)]);
      sum += pose.x + pose.forward.x;
      latest = pose;
    }
    return sum;
  });
}

/** Nanoseconds to build a curve and look up one pose, since three.js measures on first use. */
export function build(name: string): number {
  return time((units) => {
    let sum = 0;
    for (let unit = 0; unit < units; unit++) sum += contenders[name]()(0.7).x;
    return sum;
  });
}

/** The worst error of 5,000 poses, each at some share of the length. */
export function error(name: string, part: 'position' | 'forward'): number {
  const at = contenders[name]();
  const truth = truePoses(catmullRomSpans(points, { closed: true }), seeded(2), 5000);
  return truth.poses.reduce((worst, pose) => {
    const found = at(pose.distance / truth.length);
    const gap = new Vector3().copy(found).distanceTo(pose);
    const angle = new Vector3().copy(found.forward).angleTo(new Vector3().copy(pose.forward));
    return Math.max(worst, part === 'position' ? gap : angle);
  }, 0);
}
