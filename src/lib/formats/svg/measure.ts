import { measureSketch, type Arc } from '../../core/curves/arc.js';
import { sketchOf } from '../../core/curves/parse-svg-path.js';
import type { MeasuredPath } from '../../core/path/measured-path.js';
import { mapCubic, type Cubic } from '../../core/path/cubic.js';
import { apply, type Affine } from '../affine.js';

/**
 * Path data under a transform, measured to the tolerance in the units that result. Arcs are
 * transformed before they become cubics, or the transform would magnify their error.
 */
export function measure(d: string, map: Affine, asked: number | undefined): MeasuredPath<never> {
  const sketch = sketchOf(d);
  const linear: Affine = [map[0], map[1], map[2], map[3], 0, 0];
  const move = (stroke: Cubic | Arc): Cubic | Arc =>
    'sweep' in stroke
      ? {
          ...stroke,
          from: apply(map, stroke.from),
          to: apply(map, stroke.to),
          major: apply(linear, stroke.major),
          minor: apply(linear, stroke.minor),
        }
      : transformCubic(stroke, map);
  const marks = sketch.marks.map((mark) => ({ ...mark, ...apply(map, mark) }));
  return measureSketch<never>({ ...sketch, strokes: sketch.strokes.map(move), marks }, asked);
}

function transformCubic(cubic: Cubic, map: Affine): Cubic {
  return mapCubic((at) => apply(map, { x: cubic[at & 6], y: cubic[at | 1] })[at % 2 ? 'y' : 'x']);
}
