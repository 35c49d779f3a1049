import type { Selector } from 'css-what';
import { describe } from '../../core/errors.js';
import { MAX_STYLE_SIZE, MAX_STYLE_STEPS, tally } from '../limits.js';
import type { Element } from '../text/xml.js';
import type { Skipped } from '../types.js';
import { blocksOf, declarationsOf, mentionsGeometry, type Declaration } from './css.js';
import { tagOf } from './elements.js';
import type { Values } from './lengths.js';
import { keyOf, keysOf, matches, parseSelectors, specificityOf } from './selectors.js';

interface Rule {
  selector: Selector[];
  specificity: number;
  order: number;
  declarations: Declaration[];
}

const NOTHING = new Map<string, string>();
/** Browsers drop a CSS transform that lacks its units or commas, as the attribute may. */
const NOT_CSS =
  /(?:translate[xy]?|rotate|skew[xy]?)\((?:[^(),]*,)?\s*[+-]?[0.]*[1-9][\d.]*[\s,)]|[\dx%]\s+[+-]?[\d.]/i;

/** The cascade of a file's style sheets and `style` attributes. */
export class Styles {
  /** The rules that might have mattered, but could not be applied. */
  readonly skipped: Skipped[] = [];
  /** By the key of their selector, so that an element meets only the rules that could match it. */
  private readonly rules = new Map<string, Rule[]>();
  private readonly computed = new Map<Element | undefined, Map<Element, Map<string, string>>>();
  private readonly countSteps = tally('comparisons of style rules with elements', MAX_STYLE_STEPS);
  private readonly countSize = tally('characters of CSS rules', MAX_STYLE_SIZE);
  private order = 0;

  constructor(elements: readonly Element[]) {
    for (const element of elements) {
      const { text, line, attributes } = element;
      if (tagOf(element) !== 'style' || !/^(text\/css)?$/i.test(attributes.type ?? '')) continue;
      // Embedded fonts are large, and cost little to pass over.
      this.countSize(line, text.replace(/url\([^)]*\)?/g, '').length);
      if (isScreen(attributes.media ?? '')) this.addSheet(text, line, true);
      else if (mentionsGeometry(text)) this.skip(`@media ${attributes.media}`, line);
    }
  }

  /** An element's properties: from CSS if they are set there, or else from its attributes. */
  valuesOf(element: Element, top: Element | undefined): Values {
    const css = this.cssOf(element, top);
    return (name) => css.get(name) ?? element.attributes[name];
  }

  /** What CSS sets on an element, or on its copy in a `use` of `top`. */
  cssOf(element: Element, top: Element | undefined): ReadonlyMap<string, string> {
    if (!this.rules.size && !element.attributes.style) return NOTHING;
    const known = this.computed.get(top) ?? new Map<Element, Map<string, string>>();
    const values = known.get(element) ?? this.cascade(element, top);
    this.computed.set(top, known.set(element, values));
    return values;
  }

  private cascade(element: Element, top: Element | undefined): Map<string, string> {
    const spend = (steps: number): void => this.countSteps(element.line, steps);
    const { style = '' } = element.attributes;
    tally('characters in one style attribute', MAX_STYLE_SIZE)(element.line, style.length);
    const declarations = [...keysOf(element)]
      .flatMap((key) => this.rules.get(key) ?? [])
      .filter(({ selector }) => matches(selector, element, { top, spend }))
      .sort((a, b) => a.specificity - b.specificity || a.order - b.order)
      .flatMap((rule) => (spend(rule.declarations.length), rule.declarations))
      .concat(style ? declarationsOf(style) : [])
      .filter(({ name, value }) => name !== 'transform' || !NOT_CSS.test(value))
      .sort((a, b) => Number(a.important) - Number(b.important));
    return new Map(declarations.map(({ name, value }) => [name, value]));
  }

  private addSheet(css: string, line: number, isTop: boolean): void {
    for (const { prelude, body } of blocksOf(css)) {
      if (!prelude.startsWith('@')) this.addRule(prelude, body, line);
      else if (isTop && /^@media/i.test(prelude) && isScreen(prelude.slice(6))) {
        this.addSheet(body, line, false);
      } else if (/^@import/i.test(prelude) || mentionsGeometry(body)) this.skip(prelude, line);
    }
  }

  private addRule(prelude: string, body: string, line: number): void {
    const hasNested = body.includes('{') && mentionsGeometry(body.slice(body.indexOf('{')));
    if (hasNested) this.skip(`${prelude} { … { … } }`, line);
    // In a style sheet, these two alone need a unit.
    const declarations = declarationsOf(body).filter(
      ({ name, value }) => !(/^(width|height)$/.test(name) && Number(value)),
    );
    if (!declarations.length) return;
    const selectors = parseSelectors(prelude);
    if (!selectors) return this.skip(prelude, line);
    for (const selector of selectors) {
      const key = keyOf(selector);
      const rules = this.rules.get(key) ?? [];
      rules.push({
        selector,
        specificity: specificityOf(selector),
        order: this.order++,
        declarations,
      });
      this.rules.set(key, rules);
    }
  }

  private skip(prelude: string, line: number): void {
    const reason = 'It might hide or move a shape, but it takes a browser to apply.';
    this.skipped.push({ what: `the style rule ${describe(prelude)}`, reason, line });
  }
}

function isScreen(media: string): boolean {
  return /^(all|screen)?$/i.test(media.trim());
}
