import { catmullRom } from 'wayline';
import { usedBytes } from '../../../test/support/memory.js';
import { geometry } from '../../geometry.js';
import { crowdScene, followersScene, pipesScene } from '../movers/scenes.js';

const makers: Record<string, (size: number) => () => unknown> = {
  path: (size) => {
    const { points } = geometry(size);
    return () => catmullRom(points, { alpha: 0 });
  },
  crowd: (size) => () => crowdScene(size),
  'crowd, scattered ids': (size) => () => crowdScene(size, (index) => 7 * index + 3),
  pipes: (size) => () => pipesScene(size),
  followers: (size) => () => followersScene(size),
};

/** The bytes that one more of something keeps alive, averaged over several. */
export function memory(name: string, size: number): number {
  const make = makers[name](size);
  const kept = [make(), make()];
  const copies = size >= 1000 ? 4 : 30;
  const before = usedBytes();
  for (let left = copies; left > 0; left--) kept.push(make());
  return (usedBytes() - before) / (kept.length - 2);
}
