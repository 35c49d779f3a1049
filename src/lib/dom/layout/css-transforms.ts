import { isInsideSvg, lineage, styleOf } from '../elements.js';
import { flat } from './affine.js';
import { zoomInTransform, zoomOf } from './zoom.js';

/** The `transform` property as it stands now, in mid-transition too. */
export function ownTransform(element: Element, style: CSSStyleDeclaration): DOMMatrix {
  if (!takesTransforms(element, style)) return new DOMMatrix();
  const matrix = flat(new DOMMatrix(style.transform));
  const zoom = zoomInTransform(element);
  matrix.e /= zoom;
  matrix.f /= zoom;
  return matrix;
}

/** The `transform` attribute of an SVG element. */
export function attributeTransform({ transform }: SVGGraphicsElement): DOMMatrix {
  const steps = [...(transform?.baseVal ?? [])];
  return steps.reduce((product, { matrix }) => product.multiply(flat(matrix)), new DOMMatrix());
}

/**
 * How an element is turned, scaled and skewed by everything except its own `transform`, as far out
 * as the page or a `<foreignObject>`. The translation in the result has no meaning.
 */
export function outerDistortion(element: Element): DOMMatrix {
  const matrix = new DOMMatrix();
  let escaped = false;
  for (const each of lineage(element)) {
    if (isInsideSvg(each)) break;

    const style = styleOf(each);
    if (!escaped && takesTransforms(each, style)) {
      if (each !== element) matrix.preMultiplySelf(ownTransform(each, style));
      matrix.preMultiplySelf(turnAndScale(style));
    }
    matrix.preMultiplySelf(new DOMMatrix().scale(zoomOf(style)));
    escaped ||= style.position !== 'static' && isInTopLayer(each);
  }
  return matrix;
}

function takesTransforms(element: Element, { display }: CSSStyleDeclaration): boolean {
  // Of inline elements only the replaced ones do, such as a canvas, and only they have a client area.
  return display === 'inline' ? element.clientWidth > 0 : display !== 'contents';
}

/** Modal dialogs and popovers are drawn free of their ancestors' transforms. */
function isInTopLayer(element: Element): boolean {
  return element.matches(':is(:modal, :popover-open)');
}

const AXES: Record<string, string> = { x: '1,0,0', y: '0,1,0', z: '0,0,1' };

/** The `rotate` and `scale` properties, which the computed `transform` leaves out. */
function turnAndScale({ rotate, scale }: CSSStyleDeclaration): DOMMatrix {
  const functions: string[] = [];
  if (rotate && rotate !== 'none') {
    const axis = rotate.split(' ');
    const angle = axis.pop();
    functions.push(`rotate3d(${AXES[axis[0] ?? 'z'] ?? axis.join()},${angle})`);
  }
  if (scale && scale !== 'none') functions.push(`scale(${scale.split(' ', 2).join()})`);
  return flat(new DOMMatrix(functions.join(' ')));
}
