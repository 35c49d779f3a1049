import { gsap } from 'gsap';
import { MotionPathPlugin } from 'gsap/MotionPathPlugin';
import { catmullRom } from 'wayline';
import { geometry } from '../../geometry.js';
import { cast, TICK, type Scene } from './scenes.js';

/** GSAP's tweens on plain objects, so that no DOM work is timed, stepped as a game loop would. */
export function tweensScene(count: number): Scene {
  gsap.registerPlugin(MotionPathPlugin);
  gsap.ticker.remove(gsap.updateRoot);
  const { d, points } = geometry(40);
  const { length } = catmullRom(points, { alpha: 0 });
  const targets = cast(count).map(({ speed, phase }) => {
    const target = { x: 0, y: 0, rotation: 0 };
    const motionPath = { path: d, autoRotate: true };
    gsap
      .to(target, { motionPath, duration: length / speed, ease: 'none', repeat: -1 })
      .progress(phase);
    return target;
  });
  let seconds = gsap.globalTimeline.time();
  return {
    step() {
      seconds += TICK / 1000;
      gsap.updateRoot(seconds);
    },
    xs: () => targets.map(({ x }) => x),
  };
}
