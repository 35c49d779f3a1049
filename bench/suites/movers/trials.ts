// These run in Chromium, since GSAP's plugin does not register without a window.
import { time } from '../../time.js';
import { crowdScene, followersScene, pipesScene, type Scene } from './scenes.js';
import { tweensScene } from './tweens.js';

/** Nanoseconds for one frame of a scene in which everyone is seen to move. */
export function frameOf(scene: Scene, count: number): number {
  const nanoseconds = time((frames) => {
    for (let left = frames; left > 0; left--) scene.step();
    return frames;
  });

  const before = Array.from(scene.xs());
  scene.step();
  const moved = Array.from(scene.xs()).filter((x, index) => Math.abs(x - before[index]) > 0).length;
  if (moved < count * 0.99) throw new Error(`Only ${moved} of ${count} moved.`);
  return nanoseconds;
}

export const crowd = (count: number): number => frameOf(crowdScene(count), count);
export const pipes = (count: number): number => frameOf(pipesScene(count), count);
export const followers = (count: number): number => frameOf(followersScene(count), count);
export const tweens = (count: number): number => frameOf(tweensScene(count), count);
