/** The SVG elements that have an outline. */
export const SHAPE_TAGS = ['path', 'line', 'polyline', 'polygon', 'rect', 'circle', 'ellipse'];

/** The attributes of a shape, in a file or in a page. One that is absent or `auto` is `undefined`. */
export interface ShapeAttributes {
  /** A length, in user units. */
  length(name: string): number | undefined;
  text(name: 'd' | 'points'): string | undefined;
}

/**
 * The path data for a shape, starting and running where SVG 2 says it does. It is empty if the shape
 * draws nothing.
 */
export function shapeData(tag: string, shape: ShapeAttributes): string {
  const at = (name: string): number => shape.length(name) ?? 0;
  switch (tag) {
    case 'line':
      return `M${at('x1')} ${at('y1')}L${at('x2')} ${at('y2')}`;
    case 'polyline':
    case 'polygon': {
      const points = shape.text('points')?.trim();
      return points ? `M${points}${tag === 'polygon' ? 'Z' : ''}` : '';
    }
    case 'rect':
      return rectData(at('x'), at('y'), at('width'), at('height'), radiiOf(shape));
    case 'circle':
      return ellipseData(at('cx'), at('cy'), [at('r'), at('r')]);
    case 'ellipse':
      return ellipseData(at('cx'), at('cy'), radiiOf(shape));
    default: {
      const d = shape.text('d')?.trim() ?? '';
      return d === 'none' ? '' : d;
    }
  }
}

type Radii = [rx: number, ry: number];

/** A radius that is missing or negative takes the other's value. */
function radiiOf(shape: ShapeAttributes): Radii {
  const [rx, ry] = [shape.length('rx'), shape.length('ry')].map((radius) =>
    radius !== undefined && radius >= 0 ? radius : undefined,
  );
  return [rx ?? ry ?? 0, ry ?? rx ?? 0];
}

function ellipseData(x: number, y: number, [rx, ry]: Radii): string {
  if (rx <= 0 || ry <= 0) return '';
  const quarters = [`${x} ${y + ry}`, `${x - rx} ${y}`, `${x} ${y - ry}`, `${x + rx} ${y}`];
  return `M${x + rx} ${y}${quarters.map((end) => `A${rx} ${ry} 0 0 1 ${end}`).join('')}Z`;
}

function rectData(x: number, y: number, width: number, height: number, radii: Radii): string {
  if (width <= 0 || height <= 0) return '';
  const [right, bottom] = [x + width, y + height];
  const [rx, ry] = [Math.min(radii[0], width / 2), Math.min(radii[1], height / 2)];
  if (!rx || !ry) return `M${x} ${y}H${right}V${bottom}H${x}Z`;

  // A side that the corners use up is left out, or rounding could give it a backward heading.
  const across = (to: number): string => (2 * rx < width ? `H${to}` : '');
  const down = (to: number): string => (2 * ry < height ? `V${to}` : '');
  const corner = `A${rx} ${ry} 0 0 1 `;
  return (
    `M${x + rx} ${y}${across(right - rx)}${corner}${right} ${y + ry}` +
    `${down(bottom - ry)}${corner}${right - rx} ${bottom}` +
    `${across(x + rx)}${corner}${x} ${bottom - ry}` +
    `${down(y + ry)}${corner}${x + rx} ${y}Z`
  );
}
