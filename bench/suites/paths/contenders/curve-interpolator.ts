import { CurveInterpolator } from 'curve-interpolator';
import type { Contender } from './contender.js';

export const curveInterpolator: Contender = ({ points }) => {
  const curve = new CurveInterpolator(points, { tension: 0, alpha: 0 });
  const vector: [number, number] = [0, 0];
  return {
    end: 1,
    at(progress, out) {
      curve.getPointAt(progress, vector);
      out.x = vector[0];
      out.y = vector[1];
      curve.getTangentAt(progress, vector);
      out.heading = Math.atan2(vector[1], vector[0]);
    },
  };
};
