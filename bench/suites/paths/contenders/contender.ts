import type { Pose } from 'wayline';
import type { Geometry } from '../../../geometry.js';

/** A library's measured curve. */
export interface Curve {
  /** What `at` takes at the end of the curve: 1, or its length. */
  end: number;
  at(where: number, out: Pose): void;
}

export type Contender = (geometry: Geometry) => Curve;
