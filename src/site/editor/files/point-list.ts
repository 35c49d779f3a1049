// A path as a JSON list of points: the list that its library function takes, which ignores other
// fields. So the first point can describe the `path`, and the list can be read back whole.
import * as v from 'valibot';
import type { Point } from 'wayline';
import { argumentsOf } from '../model/curve.js';
import { isSmooth } from '../model/handles.js';
import { amended } from '../model/lists.js';
import { minus, ORIGIN } from '../model/numbers.js';
import type { DrawnPath, DrawnPoint } from '../model/types.js';
import { pathV2, pointV2 } from './save-schema.js';
import { FileError } from './text.js';
import { parsed } from './validate.js';

const LIST = 'The list of points';
/** A Bézier list has two controls between each point and the next. */
const STRIDE = 3;

const { name, wait, data } = pointV2.entries;
const listSchema = v.array(
  v.looseObject({
    ...v.omit(pointV2, ['name', 'wait', 'data']).entries,
    data: v.optional(v.strictObject({ name, wait, data })),
    path: v.optional(v.omit(pathV2, ['points'])),
  }),
);
const KNOWN = new Set(Object.keys(listSchema.item.entries));

export function writePointList(path: DrawnPath): string {
  const { points, ...about } = path;
  const [list] = argumentsOf(path);
  const stride = path.curve === 'bezier' ? STRIDE : 1;
  const isOpenBezier = path.curve === 'bezier' && !path.closed;
  const rows = list.map((item, at) => {
    if (at % stride) return item;
    const point = points[at / stride];
    return {
      ...item,
      corner: point.corner,
      // The outer handles of an open path are no controls.
      in: isOpenBezier && at === 0 ? point.in : undefined,
      out: isOpenBezier && at === list.length - 1 ? point.out : undefined,
      path: at === 0 ? about : undefined,
    };
  });
  return `[\n${rows.map((row) => `  ${JSON.stringify(row)}`).join(',\n')}\n]\n`;
}

/** The objects of a JSON list, if that is what the text is. */
export function objectsIn(text: string): Record<string, unknown>[] | undefined {
  try {
    const list: unknown = JSON.parse(text);
    return v.is(v.array(v.looseObject({})), list) ? list : undefined;
  } catch {
    return undefined;
  }
}

export function isOwnList(objects: Record<string, unknown>[]): boolean {
  return v.is(v.looseObject({ curve: v.string(), closed: v.boolean() }), objects[0]?.path);
}

/** The path that `writePointList` wrote, and the names of any fields that were added since. */
export function readOwnList(objects: Record<string, unknown>[]): {
  path: DrawnPath;
  dropped: string[];
} {
  const list = parsed(LIST, listSchema, objects);
  const about = list[0].path as Omit<DrawnPath, 'points'>;
  const points = list.map(({ x, y, frame, corner, vx, vy, data, in: back, out }) =>
    amended<DrawnPoint>({ x, y }, { frame, corner, vx, vy, in: back, out, ...data }),
  );
  const dropped = new Set(objects.flatMap(Object.keys).filter((key) => !KNOWN.has(key)));
  return {
    path: {
      ...about,
      points: about.curve === 'bezier' ? fromControls(points, about.closed) : points,
    },
    dropped: [...dropped],
  };
}

/** Bézier points from the list that `bezier` takes. */
export function fromControls(list: readonly DrawnPoint[], closed: boolean): DrawnPoint[] {
  if (list.length % STRIDE !== (closed ? 0 : 1)) {
    throw new FileError(
      `A Bézier path has two controls between each point and the next, which ${list.length} points do not make.`,
    );
  }
  return list.flatMap((point, at) => {
    if (at % STRIDE) return [];
    const handle = (control: Point | undefined, outer: Point = ORIGIN): Point =>
      control ? minus(control, point) : outer;
    const before = closed ? list.at(at - 1) : list[at - 1];
    return [{ ...point, in: handle(before, point.in), out: handle(list[at + 1], point.out) }];
  });
}

/** The same, from a list that does not say which points are corners, or whether it is closed. */
export function fromBareControls(
  list: readonly DrawnPoint[],
): Pick<DrawnPath, 'points' | 'closed'> {
  const closed = list.length % STRIDE === 0;
  const points = fromControls(list, closed).map((point) =>
    isSmooth({ in: point.in ?? ORIGIN, out: point.out ?? ORIGIN })
      ? point
      : { ...point, corner: true },
  );
  return { points, closed };
}

const EXTRAS = ['frame', 'corner', 'vx', 'vy', 'name', 'wait', 'data'] as const;

/** Gives points those fields of their objects that a point can have, and tells which those are. */
export function withExtras(
  points: readonly Point[],
  objects: Record<string, unknown>[],
): { points: DrawnPoint[]; kept: string[] } {
  if (objects.length !== points.length) return { points: [...points], kept: [] };
  const kept = EXTRAS.filter(
    (key) =>
      objects.some((each) => key in each) &&
      objects.every((each) => v.is(pointV2.entries[key], each[key])),
  );
  const extrasOf = (at: number): Partial<DrawnPoint> =>
    Object.fromEntries(kept.map((key) => [key, objects[at][key]]));
  return { points: points.map((point, at) => amended<DrawnPoint>(point, extrasOf(at))), kept };
}
