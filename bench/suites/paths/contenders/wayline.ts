import { catmullRom } from 'wayline';
import type { Contender } from './contender.js';

export const wayline: Contender = ({ points }) => {
  const path = catmullRom(points, { alpha: 0 });
  return { end: path.length, at: (distance, out) => path.at(distance, out) };
};
