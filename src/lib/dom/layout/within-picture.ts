import { styleOf } from '../elements.js';
import { between, flat, isNearMatrix } from './affine.js';
import { contentBox } from './box.js';
import { fitViewBox } from './view-box.js';

/** Maps the coordinates inside an element to the units of the outermost `<svg>`. */
export function withinPicture(
  element: SVGGraphicsElement,
  svg: SVGSVGElement,
): DOMMatrix | undefined {
  const byScreen = between(element.getScreenCTM(), svg.getScreenCTM());
  const isTurned = byScreen && (byScreen.b !== 0 || byScreen.a < 0);
  if (!isTurned || element.ownerSVGElement !== svg) return byScreen;
  const room = contentBox(svg, styleOf(svg));
  if (room.x === 0 && room.y === 0) return byScreen;

  // Firefox turns the picture's border along with the element. `getCTM` has no border in it, but
  // there takes in the picture's CSS transform, so it serves only if the two turn and scale alike.
  const byViewport = between(element.getCTM(), fitViewBox(svg, { ...room, x: 0, y: 0 }));
  if (!byViewport) return byScreen;
  const moved = Object.assign(flat(byScreen), { e: byViewport.e, f: byViewport.f });
  return isNearMatrix(moved, byViewport) ? moved : byScreen;
}
