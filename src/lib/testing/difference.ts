import { isObject } from '../core/check.js';
import { describe } from '../core/errors.js';
import { wrapAngle } from '../core/numbers.js';

/** Lists where `actual` departs from `expected`, on just the fields that `expected` names. */
export function differences(
  actual: unknown,
  expected: unknown,
  tolerance: number,
  path: string = 'value',
): string[] {
  const mismatch = (more = ''): string[] => [
    `${path} is ${describe(actual)}, expected ${describe(expected)}${more}`,
  ];
  if (Object.is(actual, expected)) return [];
  if (typeof actual === 'number' && typeof expected === 'number') {
    // π and -π are one heading.
    const gap = Math.abs(
      path.endsWith('.heading') ? wrapAngle(actual - expected) : actual - expected,
    );
    return gap <= tolerance ? [] : mismatch(` (off by ${Number(gap.toPrecision(3))})`);
  }
  if (!isObject(actual) || !isObject(expected)) return mismatch();

  // These hold their contents outside their keys.
  if (expected instanceof Date) return differences(Number(actual), Number(expected), 0, path);
  if (expected instanceof Map || expected instanceof Set) {
    const entries = Symbol.iterator in actual ? [...(actual as Iterable<unknown>)] : actual;
    return differences(entries, [...expected], tolerance, path);
  }

  const compare = (key: string, label: string): string[] =>
    differences(actual[key], expected[key], tolerance, path + label);
  if (Array.isArray(expected) || ArrayBuffer.isView(expected)) {
    const { length } = expected as ArrayLike<unknown>;
    if (actual.length !== length) {
      return [`${path}.length is ${describe(actual.length)}, expected ${length}`];
    }
    return Array.from({ length }, (_, index) => compare(`${index}`, `[${index}]`)).flat();
  }
  // An error's message is not among its keys.
  const keys = [...(expected instanceof Error ? ['message'] : []), ...Object.keys(expected)];
  return [...new Set(keys)].flatMap((key) => compare(key, `.${key}`));
}
