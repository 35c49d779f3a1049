import { MotionPathPlugin } from 'gsap/MotionPathPlugin';
import type { Contender } from './contender.js';

interface Position {
  x: number;
  y: number;
  angle: number;
}

// Its types leave out the fourth argument, an object to reuse.
const positionOn = MotionPathPlugin.getPositionOnPath as unknown as (
  path: unknown,
  progress: number,
  includeAngle: boolean,
  out: Position,
) => void;

export const gsap: Contender = ({ d }) => {
  const path = MotionPathPlugin.stringToRawPath(d);
  MotionPathPlugin.cacheRawPathMeasurements(path);
  const position = { x: 0, y: 0, angle: 0 };
  return {
    end: 1,
    at(progress, out) {
      positionOn(path, progress, true, position);
      out.x = position.x;
      out.y = position.y;
      out.heading = position.angle * (Math.PI / 180);
    },
  };
};
