import assert from 'node:assert';
import fc from 'fast-check';
import { BehaviorSubject, map, Subject, tap } from 'rxjs';
import { describe, it } from 'vitest';
import { arcLength, crowd, polyline } from 'wayline';
import { watch } from '../support/expect.js';
import { runs } from '../support/random.js';
import { Model } from './model.js';

/** Each subject has the model's verbs, and a stream of `{ x, y, progress, passed }`. */
function pipeOf(plan, closed) {
  const [paths$, clock, seek, skip] = [0, 1, 2, 3].map(() => new Subject());
  const speed = new BehaviorSubject(0);
  // A skip is over before any other answer to it.
  const endSkip = () => skip.next(false);
  return {
    poses$: paths$.pipe(arcLength({ ...plan, speed, seek, skip, clock }), tap(endSkip)),
    path: (points) => paths$.next(polyline(points, { closed })),
    tick: (milliseconds) => clock.next(milliseconds),
    setSpeed: (value) => speed.next(value),
    seek: (share) => seek.next(share),
    skip: () => [true, false].forEach((value) => skip.next(value)),
  };
}

const crowdWith = (options) => (plan, closed) => {
  const [orders$, clock] = [new Subject(), new Subject()];
  const poseIn = (frame) => ({
    get x() {
      return frame.x[0];
    },
    y: frame.y[0],
    progress: frame.progress[0],
    passed: frame.passed.map(({ waypoint }) => waypoint),
  });
  return {
    poses$: orders$.pipe(crowd({ ...options, clock }), map(poseIn)),
    path: (points) => orders$.next({ id: 0, path: polyline(points, { closed }), ...plan }),
    tick: (milliseconds) => clock.next(milliseconds),
    setSpeed: (speed) => orders$.next({ id: 0, speed }),
    seek: (seek) => orders$.next({ id: 0, seek }),
  };
};

/** Subscribes. Whatever is put in `replies` is sent while the next value is being delivered. */
function start(subject) {
  const replies = [];
  const reply = (pose) => {
    const { x } = pose;
    for (const [verb, value] of replies.splice(0)) subject[verb](value);
    assert.equal(pose.x, x, 'A value changed while it was being read.');
  };
  return { subject, replies, seen: watch(subject.poses$.pipe(tap(reply))) };
}

/** One action, and those that a subscriber answers it with. */
class Command {
  constructor(action, answers) {
    this.action = action;
    this.answers = answers;
  }

  check() {
    return true;
  }

  run(model, { subject, replies, seen }) {
    const [verb, value] = this.action;
    replies.push(...this.answers);
    subject[verb](value);
    // If nothing was emitted, the answers are sent from outside.
    for (const [verb, value] of replies.splice(0)) subject[verb](value);
    for (const [verb, value] of [this.action, ...this.answers]) model[verb](value);

    assert.ifError(seen.error);
    for (const [field, expected] of Object.entries(model.pose)) {
      const actual = seen.last[field];
      assert(Math.abs(actual - expected) < 1e-7, `${field} is ${actual}, not ${expected}`);
    }
    const passed = seen.values.flatMap((pose) => pose.passed.map(({ index }) => index));
    assert.equal(`passed ${passed}`, `passed ${model.passed}`);
  }

  toString() {
    return JSON.stringify([this.action, ...this.answers]);
  }
}

const oneOf = fc.constantFrom;

/** Straight tracks, or rectangles. An edit moves their waypoints, but none into or out of the lap. */
function tracks(closed, next) {
  // Where 'continue' leaves a mover on a loop too short for its distance is tested elsewhere.
  const sizes = closed && next === 'continue' ? oneOf(2) : oneOf(1, 2, 4);
  return fc.tuple(sizes, oneOf(17, 20, 24, 31), oneOf(32, 40, 47)).map(([size, a, b]) => {
    const xs = closed ? [0, a, a, 0] : [0, a, b, 64];
    const ys = closed ? [0, 0, 32 - a, 32 - a] : [0, 0, 0, 0];
    return xs.map((x, i) => [size * x, size * ys[i]]);
  });
}

function plans(closed, next) {
  const repeats = oneOf(
    {},
    { repeat: 'loop' },
    { repeat: 'loop', times: 3 },
    { repeat: 'loop', backThroughStart: true },
    { repeat: 'pingPong' },
    { repeat: 'pingPong', times: 2 },
  );
  return repeats.chain((repeat) => {
    const onLoop = repeat.repeat === 'loop' ? [{}, { from: '50%' }] : [{}];
    const onLine = [{}, { from: '25%', to: '75%' }, { from: '100%', to: '0%' }];
    const stretches = oneOf(...(closed ? onLoop : onLine));
    return stretches.map((stretch) => ({ ...repeat, ...stretch, next }));
  });
}

function scripts(closed, next, canSkip) {
  const action = (verb, values) => fc.tuple(fc.constant(verb), values);
  const ticks = action('tick', oneOf(125, 250, 1000, 4000));
  const changes = fc.oneof(
    action('path', tracks(closed, next)),
    action('setSpeed', oneOf(8, 32, 64, 200, 0, -16, -64)),
    action('seek', oneOf('12.5%', '37.5%', '50%', '62.5%', '0%', '100%')),
    ...(canSkip ? [action('skip', fc.constant(true))] : []),
  );
  const answers = fc.oneof(fc.constant([]), fc.array(changes, { maxLength: 3 }));
  const commands = [ticks, ticks, changes].map((actions) =>
    fc.tuple(actions, answers).map((parts) => new Command(...parts)),
  );
  return fc.record({
    closed: fc.constant(closed),
    plan: plans(closed, next),
    first: tracks(closed, next),
    commands: fc.commands(commands, { maxCommands: 40, size: 'max' }),
  });
}

describe.each([
  ['arcLength', pipeOf],
  ['crowd', crowdWith({})],
  ['crowd with a gap', crowdWith({ gap: 5 })],
])('%s does as a plain model does, whatever changes and whoever changes it', (name, make) => {
  it.each(['queue', 'restart', 'continue', 'keepProgress'])("under '%s'", (next) => {
    const cases = fc.oneof(
      scripts(false, next, name === 'arcLength'),
      scripts(true, next, name === 'arcLength'),
    );
    const property = fc.property(cases, ({ closed, plan, first, commands }) => {
      const model = new Model(plan, closed);
      const real = start(make(plan, closed));
      const opening = [new Command(['path', first], [['setSpeed', 32]])];
      fc.modelRun(() => ({ model, real }), [...opening, ...commands]);
    });
    fc.assert(property, runs(50));
  });
});
