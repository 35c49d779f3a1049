import { styleOf } from '../elements.js';
import { hasLayout } from '../layout/support.js';
import { svgToScreen } from '../layout/units.js';
import { cutShort } from '../outline-data.js';
import { dashesFor, readPattern, type Dashes } from './dashes.js';
import { needsCutting } from './needs-cutting.js';
import { convertDistance, measureThrough, type Measure, type Outline } from './outline.js';
import type { Stretch } from './stretch.js';

type WriteStroke = (outline: Outline, stretch: Stretch) => void;

/** Each shape's own `stroke-dasharray`, from before any stream wrote over it. */
const ownDashes = new WeakMap<Element, string>();

/** Makes the function that shows only a stretch of a shape's stroke. */
export function strokeWriter(shape: SVGGraphicsElement): WriteStroke {
  let onScreen: { own: Measure; measure: Measure } | undefined;

  /** A stroke that does not scale has its dashes in the screen's pixels. */
  const dashMeasure = (own: Measure): Measure => {
    if (styleOf(shape).vectorEffect !== 'non-scaling-stroke') return own;
    const previous = onScreen?.own === own ? onScreen.measure : undefined;
    onScreen = { own, measure: measureThrough(own, svgToScreen(shape), previous) };
    return onScreen.measure;
  };

  return (outline, [start, end]) => {
    const { data, own } = outline;
    const measure = dashMeasure(own);
    const isWhole = end - start >= own.path.length - own.path.tolerance;
    const wholeInDashUnits = inDashUnits(shape, own, measure);
    const pattern = patternOf(shape, wholeInDashUnits);

    if (needsCutting(shape, outline)) {
      const part = end > start ? closeLoops(own.path.slice(start, end).toSvg()) : '';
      cutShort(shape, data, isWhole ? data : part);
      // With `pathLength`, a dash is a share of whatever is left of the path.
      const isShared = shape.hasAttribute('pathLength') && end > start;
      const scale = isShared ? own.path.length / (end - start) : 1;
      setDashes(shape, { lengths: pattern.map((each) => each * scale), offset: 0 });
    } else if (isWhole || !(wholeInDashUnits > 0)) {
      setDashes(shape, { lengths: pattern, offset: 0 });
    } else {
      const scale = wholeInDashUnits / measure.path.length;
      const convert = (distance: number): number => scale * convertDistance(distance, own, measure);
      setDashes(shape, dashesFor([convert(start), convert(end)], wholeInDashUnits, pattern));
    }
  };
}

/** A subpath that is back at its start needs a `Z`, or it has two caps there in place of a corner. */
function closeLoops(data: string): string {
  return data.replace(/M([^A-Z]+)[LC][^M]*[L ]\1(?=M|$)/g, '$&Z');
}

/** The length of the whole stroke, in the units of its dashes. */
function inDashUnits(shape: SVGGraphicsElement, own: Measure, measure: Measure): number {
  const stated = Number(shape.getAttribute('pathLength'));
  if (!(stated > 0)) return measure.path.length;
  // The browser divides `pathLength` into its own estimate of the length, which may be short.
  const isMeasurable = hasLayout() && shape.getClientRects().length > 0;
  const estimate = isMeasurable ? (shape as SVGGeometryElement).getTotalLength() : 0;
  return (stated * measure.path.length) / (estimate || own.path.length);
}

function patternOf(shape: SVGGraphicsElement, length: number): number[] {
  if (!ownDashes.has(shape))
    ownDashes.set(shape, styleOf(shape).getPropertyValue('stroke-dasharray'));
  const stated = Number(shape.getAttribute('pathLength'));
  return readPattern(ownDashes.get(shape) ?? '', stated > 0 ? stated : length);
}

function setDashes({ style }: SVGGraphicsElement, { lengths, offset }: Dashes): void {
  style.setProperty('stroke-dasharray', lengths.join(' ') || 'none');
  style.setProperty('stroke-dashoffset', String(offset));
}
