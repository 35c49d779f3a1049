import { CatmullRomCurve3, Vector3 } from 'three';
import type { Contender } from './contender.js';

export const three: Contender = ({ points }) => {
  const vectors = points.map(([x, y]) => new Vector3(x, y, 0));
  const curve = new CatmullRomCurve3(vectors, false, 'catmullrom', 0.5);
  const vector = new Vector3();
  return {
    end: 1,
    at(progress, out) {
      curve.getPointAt(progress, vector);
      out.x = vector.x;
      out.y = vector.y;
      curve.getTangentAt(progress, vector);
      out.heading = Math.atan2(vector.y, vector.x);
    },
  };
};
