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
/** In pixels: the room that is left at the edges, both sides together. */
const BUTTONS: Size = { width: 48, height: 180 };

function confined(view: View): View {
  return { ...inRange(view), zoom: clamp(view.zoom, MIN_ZOOM, MAX_ZOOM) };
}

/** What the canvas shows, in the work's units. */
export function visibleBox({ x, y, zoom }: View, size: Size): Box {
  const [width, height] = [size.width / zoom, size.height / zoom];
  return { x: x - width / 2, y: y - height / 2, width, height };
}

/** The part of that which the canvas's own buttons leave clear. */
export function clearBox(view: View, { width, height }: Size): Box {
  const clear = { width: width - BUTTONS.width, height: height - BUTTONS.height };
  return visibleBox(view, {
    width: Math.max(clear.width, 100),
    height: Math.max(clear.height, 100),
  });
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

export function centreOf({ x, y, width, height }: Box): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

/** A box with a margin on every side. */
export function grown({ x, y, width, height }: Box, margin: number): Box {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

export function holds({ x, y, width, height }: Box, point: Point): boolean {
  return point.x >= x && point.x <= x + width && point.y >= y && point.y <= y + height;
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
  const room = clearBox({ x: 0, y: 0, zoom: 1 }, size);
  const zoom = Math.min(
    room.width / (box.width + spriteWidth),
    room.height / (box.height + spriteWidth),
    96 / spriteWidth,
  );
  return confined({ ...centreOf(box), zoom: points.length ? zoom : 64 / spriteWidth });
}
