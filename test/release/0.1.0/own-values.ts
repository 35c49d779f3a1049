// Never run. It narrows, lists and builds values of the released types, so it compiles only while
// those have neither gained nor lost a kind or a required member.
import { isObservable, map, of, startWith, Subject, type Observable } from 'rxjs';
import {
  arcLength,
  crowd,
  leash,
  steer,
  type CrowdFrame,
  type Formation,
  type Live,
  type Next,
  type Order,
  type Path,
  type SpeedOptions,
  type SteerOptions,
  type TravelPose,
  type Waypoint,
} from 'wayline';

function streamOf<T>(live: Live<T>): Observable<T> {
  return isObservable(live) ? live : of(live);
}

function doubled(speed: Live<number>): Live<number> {
  return isObservable(speed) ? speed.pipe(map((value) => 2 * value)) : 2 * speed;
}

export function hurry(options: SpeedOptions) {
  return arcLength({ ...options, speed: doubled(options.speed ?? 220), skip: options.skip });
}

export function chase(options: SteerOptions) {
  const { turnRate = 3 } = options;
  return steer({ ...options, turnRate: typeof turnRate === 'number' ? -turnRate : turnRate.pipe() });
}

export function tow({ count, spacing }: Formation) {
  return leash({ count: streamOf(count), spacing: doubled(spacing) });
}

export const labels: Record<Next, string> = { queue: 'Wait', restart: 'Anew', continue: 'Go on' };

export function describe(order: Order): string {
  if ('path' in order) return `Go ${order.path.toSvg()}`;
  if ('speed' in order) return `Speed ${order.speed}`;
  return `Remove ${order.remove}`;
}

const nobody: CrowdFrame<number> = {
  count: 0,
  ids: [],
  x: new Float64Array(),
  y: new Float64Array(),
  heading: new Float64Array(),
  frame: new Uint16Array(),
  changed: new Uint32Array(),
  arrived: new Uint32Array(),
};
const orders$ = new Subject<Order<number> | Order<number>[]>();
export const frames$: Observable<CrowdFrame<number>> = orders$.pipe(crowd(), startWith(nobody));
export const copies$: Observable<CrowdFrame<number>> = orders$.pipe(
  crowd(),
  map((frame) => ({ ...frame, x: frame.x.slice() })),
);

declare const path$: Observable<Path<string>>;
declare const mill: Waypoint<string>;
export const poses$: Observable<TravelPose<string>> = path$.pipe(
  arcLength<string>(),
  map((pose) => ({ ...pose, passed: pose.passed.concat(mill) })),
);
