import { parseSvgPath } from '../core/curves/parse-svg-path.js';
import { gapBetween, lerp, magnitude } from '../core/numbers.js';
import type { Path } from '../core/path/types.js';
import type { Point } from '../core/types.js';
import { STYLE_PRECISION } from './elements.js';

/** Rounding the radius of a half circle moves its middle by about the root of that rounding. */
const ARC_PRECISION = Math.sqrt(STYLE_PRECISION);

/** The path data last chosen for each element, and what it was chosen from. */
const choices = new WeakMap<Element, { attribute: string; styled: string; chosen: string }>();

/** The data that a `<path>` is drawn by: its `d` attribute, unless CSS has replaced that. */
export function pathData(element: SVGElement, style: CSSStyleDeclaration): string | undefined {
  const attribute = element.getAttribute('d');
  const styled = /^path\(["'](.*)["']\)$/.exec(style.getPropertyValue('d'))?.[1];
  if (!attribute?.trim() || !styled) return styled ?? attribute ?? undefined;

  const latest = choices.get(element);
  if (latest?.attribute === attribute && latest.styled === styled) return latest.chosen;
  const chosen = drawAlike(attribute, styled) ? attribute : styled;
  choices.set(element, { attribute, styled, chosen });
  return chosen;
}

/** The computed `d` is the attribute's too, but rewritten and rounded, so texts cannot be compared. */
function drawAlike(attribute: string, styled: string): boolean {
  const [one, other] = [attribute, styled].map((data) => parseSvgPath(data));
  const [ours, theirs] = [one, other].map(landmarks);
  const { minX, minY, width, height } = one.bounds();
  const slack = ARC_PRECISION * magnitude(width, height) + STYLE_PRECISION * magnitude(minX, minY);
  return (
    ours.length === theirs.length && ours.every((point, i) => gapBetween(point, theirs[i]) <= slack)
  );
}

/** The end of each command, and two points on the way to it. */
function landmarks(path: Path): Point[] {
  return path.waypoints.flatMap((waypoint, i) => {
    const next = path.waypoints[i + 1]?.distance ?? path.length;
    const shares = next > waypoint.distance ? [1 / 3, 2 / 3] : [];
    const between = shares.map((share) => path.at(lerp(waypoint.distance, next, share)));
    return [waypoint, between[0] ?? waypoint, between[1] ?? waypoint];
  });
}
