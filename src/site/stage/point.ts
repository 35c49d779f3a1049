import type { Point, PointLike } from 'wayline';

export const toPoint = (point: PointLike): Point =>
  'x' in point ? point : { x: point[0], y: point[1] };

export const degrees = (radians: number): number => (radians * 180) / Math.PI;

const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** Where an arrow key moves a point: one `step`, or five with Shift. Other keys give nothing. */
export function nudge({ x, y }: Point, event: KeyboardEvent, step: number): Point | undefined {
  const arrow = ARROWS[event.key];
  if (!arrow) return;
  event.preventDefault();
  const reach = event.shiftKey ? 5 * step : step;
  return { x: x + arrow.x * reach, y: y + arrow.y * reach };
}
