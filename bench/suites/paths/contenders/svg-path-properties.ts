import { svgPathProperties as Properties } from 'svg-path-properties';
import type { Contender } from './contender.js';

export const svgPathProperties: Contender = ({ d }) => {
  const path = new Properties(d);
  return {
    end: path.getTotalLength(),
    at(distance, out) {
      const { x, y, tangentX, tangentY } = path.getPropertiesAtLength(distance);
      out.x = x;
      out.y = y;
      out.heading = Math.atan2(tangentY, tangentX);
    },
  };
};
