/** An upright rectangle in CSS pixels. In this file, from the corner of an element's border box. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** The size of the border box before any transform. `offsetWidth` would round it. */
export function borderSize(element: Element, style: CSSStyleDeclaration): [number, number] {
  const { offsetWidth, offsetHeight, clientWidth, clientHeight } = element as HTMLElement;
  const isOuter = style.boxSizing === 'border-box';
  const size = (inner: string, sides: string[], rounded: number | undefined): number => {
    const exact = parseFloat(inner) + (isOuter ? 0 : inset(style, ...sides));
    // An inline box has no computed size, and a scroll bar is left out of one.
    return rounded === undefined || Math.abs(exact - rounded) < 1 ? exact : rounded;
  };
  return [
    size(style.width, ['left', 'right'], offsetWidth) || clientWidth,
    size(style.height, ['top', 'bottom'], offsetHeight) || clientHeight,
  ];
}

/** What is left inside the borders and padding. */
export function contentBox(element: Element, style: CSSStyleDeclaration): Box {
  const [outerWidth, outerHeight] = borderSize(element, style);
  return {
    x: inset(style, 'left'),
    y: inset(style, 'top'),
    width: outerWidth - inset(style, 'left', 'right'),
    height: outerHeight - inset(style, 'top', 'bottom'),
  };
}

/** Where a canvas shows its picture, after borders, padding, `object-fit` and `object-position`. */
export function pictureBox(canvas: HTMLCanvasElement, style: CSSStyleDeclaration): Box {
  const { x, y, width: roomX, height: roomY } = contentBox(canvas, style);
  const ratios = [roomX / canvas.width, roomY / canvas.height];
  const scale: number | undefined = {
    contain: Math.min(...ratios),
    cover: Math.max(...ratios),
    none: 1,
    'scale-down': Math.min(1, ...ratios),
  }[style.objectFit];
  const width = scale === undefined ? roomX : scale * canvas.width;
  const height = scale === undefined ? roomY : scale * canvas.height;
  const [left = '50%', top = '50%'] = style.objectPosition.match(/calc\(.*?\)|\S+/g) ?? [];
  return {
    x: x + resolveLength(left, roomX - width),
    y: y + resolveLength(top, roomY - height),
    width,
    height,
  };
}

/** The border and padding on the given sides, added up. */
function inset(style: CSSStyleDeclaration, ...sides: string[]): number {
  return sides
    .flatMap((side) => [`border-${side}-width`, `padding-${side}`])
    .reduce((sum, name) => sum + (parseFloat(style.getPropertyValue(name)) || 0), 0);
}

/** Resolves a computed length: pixels, a percentage of `whole`, or a `calc()` sum of the two. */
export function resolveLength(length: string, whole: number): number {
  const terms = length.replaceAll(' ', '').matchAll(/([+-]?[\d.]+(?:e[+-]?\d+)?)(%|px)/g);
  return [...terms].reduce(
    (sum, [, amount, unit]) => sum + Number(amount) * (unit === '%' ? whole / 100 : 1),
    0,
  );
}
