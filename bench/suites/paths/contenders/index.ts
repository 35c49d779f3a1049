import type { Contender } from './contender.js';
import { curveInterpolator } from './curve-interpolator.js';
import { gsap } from './gsap.js';
import { svgPathProperties } from './svg-path-properties.js';
import { table } from './table.js';
import { three } from './three.js';
import { wayline } from './wayline.js';

export const contenders: Record<string, Contender> = {
  Wayline: wayline,
  GSAP: gsap,
  'three.js': three,
  'curve-interpolator': curveInterpolator,
  'svg-path-properties': svgPathProperties,
  '32-sample table': table,
};
