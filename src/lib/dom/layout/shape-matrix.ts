import { isGraphic, lineage, styleOf } from '../elements.js';
import { flat, IDENTITY, isNearMatrix, type Affine } from './affine.js';
import { attributeTransform } from './css-transforms.js';
import { acrossFrames } from './frames.js';
import { hasLayout, refuseWithout } from './support.js';
import { svgToScreen, unitsOwner, unitsToScreen } from './units.js';

/** The element whose units a shape's outline is given in. */
export function unitsFor(shape: SVGGraphicsElement, relativeTo: Element | null): Element {
  const given = relativeTo ?? shape;
  return isGraphic(given) ? unitsOwner(given) : given;
}

/** Maps a shape's coordinates to the units of `owner`, if the two can be related. */
export function shapeMatrix(shape: SVGGraphicsElement, owner: Element): Affine | undefined {
  const ancestry = lineage(shape);
  // The transforms that apply end at the owner, or else at the nearest viewport.
  const end = ancestry.findIndex((each) => each === owner || each.localName === 'svg');
  if (end < 0) return undefined;
  const steps = ancestry.slice(0, end) as SVGGraphicsElement[];
  const base = ancestry[end] as SVGGraphicsElement;
  if (!hasLayout()) return withoutLayout(steps, base === owner);

  const beyond = base === owner ? IDENTITY : measured(base, owner);
  const stated =
    beyond &&
    steps.reduceRight((outer, each) => outer.multiply(attributeTransform(each)), flat(beyond));
  // A browser gives no matrix for what it does not draw, but the attributes still tell.
  const drawn = isDrawn(steps) ? measured(shape, owner) : undefined;
  // Unless CSS has added to them, they are also the more exact.
  return drawn && !(stated && isNearMatrix(drawn, stated)) ? drawn : stated;
}

/** The containers whose content is never drawn in place, though some browsers give it a box. */
const TEMPLATES = ['defs', 'symbol', 'clipPath', 'mask', 'marker', 'pattern'];

function isDrawn(steps: SVGGraphicsElement[]): boolean {
  const isInTemplate = steps.some(({ localName }) => TEMPLATES.includes(localName));
  return !isInTemplate && steps[0].getClientRects().length > 0;
}

function measured(element: SVGGraphicsElement, owner: Element): DOMMatrix | undefined {
  const matrix = acrossFrames([element, svgToScreen(element)], [owner, unitsToScreen(owner)]);
  if (!matrix) return undefined;
  // Going to the screen and back leaves rounding, even where there is no transform.
  const { a, b, c, d, e, f } = matrix;
  return new DOMMatrix([a, b, c, d, e, f].map((value) => Number(value.toFixed(10))));
}

function withoutLayout(steps: SVGGraphicsElement[], reachesOwner: boolean): Affine {
  const isTransformed = (each: Element): boolean =>
    each.hasAttribute('transform') || !['', 'none'].includes(styleOf(each).transform);
  if (reachesOwner && !steps.some(isTransformed)) return IDENTITY;
  return refuseWithout('DOMMatrix', "Applying a shape's transforms");
}
