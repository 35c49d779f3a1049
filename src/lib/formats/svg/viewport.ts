import { fail } from '../../core/errors.js';
import type { Bounds } from '../../core/path/types.js';
import type { Affine } from '../affine.js';
import { toNumbers } from '../text/numbers.js';
import type { Element } from '../text/xml.js';

const ASPECT = /^(?:defer\s+)?(?:none|x(Min|Mid|Max)Y(Min|Mid|Max))(?:\s+(meet|slice))?$/;
const SHARES: Record<string, number> = { Min: 0, Mid: 0.5, Max: 1 };

export function boxOf(minX: number, minY: number, width: number, height: number): Bounds {
  return { minX, minY, maxX: minX + width, maxY: minY + height, width, height };
}

export function viewBoxOf({ attributes: { viewBox } }: Element): Bounds | undefined {
  if (!viewBox?.trim() || viewBox === 'none') return undefined;
  const numbers = toNumbers('viewBox', viewBox);
  const [x, y, width, height] = numbers;
  if (numbers.length !== 4 || width < 0 || height < 0) {
    fail('viewBox', 'x, y, and a width and height of 0 or more', viewBox);
  }
  return boxOf(x, y, width, height);
}

/** The map that fits an element's `viewBox` into a viewport of the given size. */
export function fitViewBox(element: Element, box: Bounds, width: number, height: number): Affine {
  // Browsers take a faulty value for none at all.
  const aspect = element.attributes.preserveAspectRatio?.trim() ?? '';
  const [, alignX, alignY, mode] = ASPECT.exec(aspect) ?? ['', 'Mid', 'Mid'];
  const across = width / box.width;
  const down = height / box.height;
  const even = mode === 'slice' ? Math.max(across, down) : Math.min(across, down);
  const [scaleX, scaleY] = alignX ? [even, even] : [across, down];
  const x = (SHARES[alignX] ?? 0) * (width - box.width * scaleX) - box.minX * scaleX;
  const y = (SHARES[alignY] ?? 0) * (height - box.height * scaleY) - box.minY * scaleY;
  return [scaleX, 0, 0, scaleY, x, y];
}
