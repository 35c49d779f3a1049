import type { Path, Point } from 'wayline';
import { curveOf } from './curve.js';
import { clamp, inRange } from './numbers.js';
import { spaceOf, spotsOf } from './spots.js';
import type { Subject, Work } from './types.js';
import { hasPoints } from './work.js';

/** The point in the middle of the canvas, and how many pixels a unit takes. */
export interface View extends Point {
  zoom: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Box extends Point, Size {}

const [MIN_ZOOM, MAX_ZOOM] = [1e-6, 1e7];

function confined(view: View): View {
  return { ...inRange(view), zoom: clamp(view.zoom, MIN_ZOOM, MAX_ZOOM) };
}

/** What the canvas shows, in the work's units. */
export function visibleBox({ x, y, zoom }: View, size: Size): Box {
  const [width, height] = [size.width / zoom, size.height / zoom];
  return { x: x - width / 2, y: y - height / 2, width, height };
}

export function panned(view: View, pixels: Point): View {
  const { x, y, zoom } = view;
  return confined({ x: x - pixels.x / zoom, y: y - pixels.y / zoom, zoom });
}

/** Zooms so that the point `about` stays where it is on the screen. */
export function zoomed(view: View, factor: number, about: Point = view): View {
  const zoom = clamp(view.zoom * factor, MIN_ZOOM, MAX_ZOOM);
  const toward = (from: number, to: number): number => to + ((from - to) * view.zoom) / zoom;
  return confined({ x: toward(view.x, about.x), y: toward(view.y, about.y), zoom });
}

/** The box round some points, if there are any. */
export function boxAround(points: readonly Point[]): Box | undefined {
  if (!points.length) return undefined;
  const edge = (key: keyof Point, pick: typeof Math.min): number =>
    points.reduce((found, point) => pick(found, point[key]), points[0][key]);
  const [x, y] = [edge('x', Math.min), edge('y', Math.min)];
  return { x, y, width: edge('x', Math.max) - x, height: edge('y', Math.max) - y };
}

/** Points that span a path, curves included, or the board. */
export function extremesOf(work: Work, subject: Subject): Point[] {
  if (subject === 'board') return spotsOf(work, subject).map((spot) => spaceOf(work, spot));
  return hasPoints(work.paths[subject]) ? cornersOf(curveOf(work.paths[subject])) : [];
}

export function cornersOf(path: Path): Point[] {
  const { minX, minY, maxX, maxY } = path.bounds();
  return [
    { x: minX, y: minY },
    { x: maxX, y: maxY },
  ];
}

export function backgroundCorners({ background, images }: Work): Point[] {
  if (!images.background) return [];
  const { x, y, scale } = background;
  const { width, height } = images.background;
  return [background, { x: x + width * scale, y: y + height * scale }];
}

/** A view of the points, with room for the sprite and the canvas's own buttons. */
export function fitted(points: readonly Point[], size: Size, spriteWidth: number): View {
  const box = boxAround(points) ?? { x: 0, y: 0, ...size };
  const zoom = Math.min(
    Math.max(size.width - 48, 100) / (box.width + spriteWidth),
    Math.max(size.height - 180, 100) / (box.height + spriteWidth),
    96 / spriteWidth,
  );
  const centre = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  return confined({ ...centre, zoom: points.length ? zoom : 64 / spriteWidth });
}
