import { isTraversal, parse, type AttributeSelector, type Selector } from 'css-what';
import type { Element } from '../text/xml.js';

/** States that a file is not in when it is opened. */
const STATES = ['hover', 'focus', 'focus-within', 'focus-visible', 'active', 'target', 'visited'];
const PLACES = ['root', 'first-child', 'last-child'];
const KINDS = ['tag', 'universal', 'attribute', 'descendant', 'child', 'adjacent', 'sibling'];
const LONGEST = 64;

/** The selectors of a rule, or undefined if any needs more than `matches` can do. */
export function parseSelectors(prelude: string): Selector[][] | undefined {
  try {
    const selectors = parse(prelude);
    const isSound = (selector: Selector[]): boolean =>
      selector.length <= LONGEST && selector.every(isKnown);
    return selectors.every(isSound) ? selectors : undefined;
  } catch {
    return undefined;
  }
}

function isKnown(part: Selector): boolean {
  if (part.type === 'pseudo') return STATES.includes(part.name) || PLACES.includes(part.name);
  return KINDS.includes(part.type) && !('namespace' in part && part.namespace);
}

export function specificityOf(selector: Selector[]): number {
  const weigh = (part: Selector): number => {
    if (part.type === 'attribute' && isShorthand(part) && part.name === 'id') return 1e4;
    return part.type === 'attribute' || part.type === 'pseudo' ? 100 : Number(part.type === 'tag');
  };
  return selector.reduce((sum, part) => sum + weigh(part), 0);
}

/** The `#id`, `.class` or tag that an element must have to match, or else `*`. */
export function keyOf(selector: Selector[]): string {
  let key = '*';
  for (const part of selector) {
    if (isTraversal(part)) key = '*';
    if (part.type === 'tag' && key === '*') key = part.name;
    if (part.type === 'attribute' && isShorthand(part)) {
      key = (part.name === 'id' ? '#' : '.') + part.value;
    }
  }
  return key;
}

/** Every key that a selector for this element could have. */
export function keysOf({ name, attributes }: Element): Set<string> {
  const classes = attributes.class?.split(/\s+/).map((word) => `.${word}`) ?? [];
  return new Set(['*', name, `#${attributes.id ?? ''}`, ...classes]);
}

interface Search {
  /** The top of the copy that a `use` makes, which has no parent and no siblings. */
  top: Element | undefined;
  /** Is told of the work done. */
  spend: (steps: number) => void;
}

/** Whether an element matches the selector's parts up to `last`. */
export function matches(
  selector: Selector[],
  element: Element,
  search: Search,
  last = selector.length - 1,
): boolean {
  let at = last;
  for (; at >= 0 && !isTraversal(selector[at]); at--) {
    if (!hasPart(element, selector[at], search)) return false;
  }
  if (at < 0) return true;

  const { type } = selector[at];
  const next = (from: Element): Element | undefined => {
    const parent = from === search.top ? undefined : from.parent;
    return type === 'child' || type === 'descendant' ? parent : parent?.children[from.index - 1];
  };
  for (let other = next(element); other; other = next(other)) {
    if (matches(selector, other, search, at - 1)) return true;
    if (type === 'child' || type === 'adjacent') break;
  }
  return false;
}

/** Whether it was written as `#id` or `.class`. */
function isShorthand(part: AttributeSelector): boolean {
  return part.ignoreCase === 'quirks';
}

function hasPart(element: Element, part: Selector, { top, spend }: Search): boolean {
  const { name, attributes, parent, index } = element;
  const value = part.type === 'attribute' ? attributes[part.name] : undefined;
  spend(1 + Math.floor((value?.length ?? 0) / 32));
  if (part.type === 'tag') return part.name === name;
  if (part.type === 'attribute') return value !== undefined && hasValue(value, part);
  if (part.type !== 'pseudo') return true;
  if (part.name === 'first-child') return element === top || index === 0;
  if (part.name === 'last-child') return element === top || !parent?.children[index + 1];
  return part.name === 'root' && !parent;
}

function hasValue(actual: string, { action, value, ignoreCase }: AttributeSelector): boolean {
  const [text, wanted] = [actual, value].map((one) =>
    ignoreCase === true ? one.toLowerCase() : one,
  );
  if (action === 'equals') return text === wanted;
  if (action === 'hyphen') return `${text}-`.startsWith(`${wanted}-`);
  if (action === 'exists' || !wanted) return action === 'exists';
  if (action === 'element') return text.split(/\s+/).includes(wanted);
  if (action === 'start') return text.startsWith(wanted);
  return action === 'end' ? text.endsWith(wanted) : action === 'any' && text.includes(wanted);
}
