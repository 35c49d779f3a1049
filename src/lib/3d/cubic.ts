import { STRAY_BY_ROUNDING, type Controls } from '../core/path/cubic.js';
import { cross, dot, lengthOf, subtract, type Vector } from '../core/space/vector.js';

export function cubic3Of(a: Vector, b: Vector, c: Vector, d: Vector): Controls {
  return [a.x, a.y, a.z, b.x, b.y, b.z, c.x, c.y, c.z, d.x, d.y, d.z];
}

export function line3Of(from: Vector, to: Vector): Controls {
  return cubic3Of(from, from, to, to);
}

/** The vector whose coordinates start at `at` in a list of numbers. */
export function vectorAt(numbers: ArrayLike<number>, at: number): Vector {
  return { x: numbers[at], y: numbers[at + 1], z: numbers[at + 2] };
}

export function controls3Of(cubic: Controls): Vector[] {
  return [0, 3, 6, 9].map((at) => vectorAt(cubic, at));
}

/** Whether the cubic runs along its chord without turning back. */
export function isStraight3(cubic: Controls): boolean {
  const [start, first, second, end] = controls3Of(cubic);
  const chord = subtract(end, start);
  const square = dot(chord, chord);
  return [first, second].every((control) => {
    const offset = subtract(control, start);
    if (square === 0) return lengthOf(offset) === 0;
    const along = dot(offset, chord);
    const aside = lengthOf(cross(offset, chord));
    return aside <= STRAY_BY_ROUNDING * square && along >= 0 && along <= square;
  });
}
