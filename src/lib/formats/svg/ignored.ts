import { describe } from '../../core/errors.js';
import { skipper } from '../limits.js';
import type { Element } from '../text/xml.js';
import type { Skipped } from '../types.js';
import { show } from './elements.js';
import type { Values } from './lengths.js';

/** What a script writes into an attribute by mistake, such as `undefined` or `translate(NaN, NaN)`. */
const HAS_NO_NUMBER = /^\D*$|\b(NaN|undefined)/;
/** Values that need no number. */
const KEYWORD = /^(auto)?$|var\(/;
/** The attributes that may do without a number. */
const WORDY = ['d', 'points', 'transform-origin'];

/** The faulty attributes that are passed over, as browsers pass them over. */
export class IgnoredAttributes {
  readonly skipped: Skipped[] = [];
  private readonly seen = new Map<string, Set<Element>>();
  private readonly skip = skipper(this.skipped);

  /** An element's attributes, but for those that should hold numbers and hold none. */
  without(element: Element, attributes: Values): Values {
    return (name) => {
      const text = attributes(name)?.trim();
      if (text === undefined || WORDY.includes(name)) return text;
      if (text === 'inherit' || text === 'none') return undefined;
      if (KEYWORD.test(text) || !HAS_NO_NUMBER.test(text)) return text;
      this.add(element, name);
      return undefined;
    };
  }

  add(element: Element, name: string): void {
    const elements = this.seen.get(name) ?? new Set();
    if (elements.has(element)) return;
    this.seen.set(name, elements.add(element));
    const { line, attributes } = element;
    const reason = `It is ${describe(attributes[name])}, which browsers ignore.`;
    this.skip({ what: `the ${name} of ${show(element)}`, reason, line });
  }
}
