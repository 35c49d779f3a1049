import type { Box } from './box.js';

/** How far along the spare room each `preserveAspectRatio` alignment puts the picture. */
const SHARES = [0, 0.5, 1];
const ALIGN_NONE = 1;
/** The nine alignments follow this one in reading order. */
const ALIGN_X_MIN_Y_MIN = 2;
const SLICE = 2;

/** The place of an `<svg>` that lies inside another. */
export function nestedBox(svg: SVGSVGElement): Box {
  const [x, y, width, height] = [svg.x, svg.y, svg.width, svg.height].map(
    (length) => length.animVal.value,
  );
  return { x, y, width, height };
}

/** Maps the units of an `<svg>` to those of the room that it is shown in. */
export function fitViewBox(svg: SVGSVGElement, room: Box): DOMMatrix {
  const corner = new DOMMatrix().translate(room.x, room.y);
  const view = svg.viewBox.animVal as DOMRectReadOnly | null;
  if (!view?.width || !view.height) return corner;

  const { align, meetOrSlice } = svg.preserveAspectRatio.animVal;
  const ratios = [room.width / view.width, room.height / view.height];
  if (align === ALIGN_NONE) return corner.scale(ratios[0], ratios[1]).translate(-view.x, -view.y);

  const scale = meetOrSlice === SLICE ? Math.max(...ratios) : Math.min(...ratios);
  const place = align - ALIGN_X_MIN_Y_MIN;
  const left = SHARES[place % 3] * (room.width - scale * view.width);
  const top = SHARES[Math.floor(place / 3)] * (room.height - scale * view.height);
  return corner.translate(left, top).scale(scale).translate(-view.x, -view.y);
}
