// Runs in Chromium, since GSAP's plugin does not register without a window.
import { time } from './time.js';
import { crowdScene, followersScene, pipesScene, type Scene } from './trials/movers.js';
import { tweensScene } from './trials/tweens.js';

const scenes: Record<string, (count: number) => Scene> = {
  crowd: crowdScene,
  pipes: pipesScene,
  followers: followersScene,
  tweens: tweensScene,
};

/** Nanoseconds for one frame of a scene in which everyone is seen to move. */
function frame(name: string, count: number): number {
  const scene = scenes[name](count);
  const nanoseconds = time((frames) => {
    for (let left = frames; left > 0; left--) scene.step();
    return frames;
  });

  const before = Array.from(scene.xs());
  scene.step();
  const moved = Array.from(scene.xs()).filter((x, index) => Math.abs(x - before[index]) > 0).length;
  if (moved < count * 0.99) throw new Error(`Only ${moved} of ${count} ${name} moved.`);
  return nanoseconds;
}

Object.assign(globalThis, { frame });
