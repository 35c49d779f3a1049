import type { Element } from '../text/xml.js';
import { unmetCondition } from './conditions.js';
import { LeftOut, tagOf } from './elements.js';
import { resolve, type Scale } from './lengths.js';
import type { Properties } from './properties.js';

/** What an element takes from the one that draws it. */
export interface Inherited extends Scale {
  visible: boolean;
  depth: number;
  /** The innermost `use` that it is copied by. */
  use?: Element;
  /** What that `use` points at. Style rules see nothing above it. */
  top?: Element;
  properties?: Properties;
}

/** The same, once the element's own properties have had their say. */
export interface Context extends Inherited {
  properties: Properties;
}

/** The elements whose children are still drawn under `display: contents`. */
const UNWRAPPED = ['g', 'use', 'svg'];

/** The context inside an element. One that is not drawn is left out, with the reason. */
export function enter(element: Element, properties: Properties, above: Inherited): Context {
  const value = (name: string): string => properties.value(name)?.trim().toLowerCase() ?? '';
  const unmet = unmetCondition(element);
  if (unmet) throw new LeftOut(unmet, false);
  const display = value('display');
  const isEmptied = display === 'contents' && !UNWRAPPED.includes(tagOf(element) ?? '');
  if (display === 'none' || isEmptied) {
    throw new LeftOut(`It is hidden by display: ${display}.`, false);
  }
  if (element.parent) checkPlaceable(properties);

  const size = value('font-size');
  const inherits = ['', 'inherit', 'unset'].includes(size);
  const fontSize = inherits ? above.fontSize : resolve(size, above.fontSize, above.fontSize);
  const visibility = value('visibility');
  const isHidden = visibility === 'hidden' || visibility === 'collapse';
  const visible = /^(visible|initial)$/.test(visibility) || (above.visible && !isHidden);
  return { ...above, properties, fontSize, visible, depth: above.depth + 1 };
}

function checkPlaceable(properties: Properties): void {
  if (!/^none$/i.test(properties.css('offset-path') ?? 'none')) {
    throw new LeftOut('It is moved by an offset-path, which takes a browser to work out.');
  }
  if (!/^(1|100%|normal)$/i.test(properties.css('zoom') ?? '1')) {
    throw new LeftOut('It has a zoom, about which browsers disagree.');
  }
}
