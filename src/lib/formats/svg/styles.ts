import type { Selector } from 'css-what';
import { describe } from '../../core/errors.js';
import { MAX_STYLE_SIZE, MAX_STYLE_STEPS, tally } from '../limits.js';
import type { Element } from '../text/xml.js';
import type { Skipped } from '../types.js';
import { blocksOf, declarationsOf, namesIn, type Declaration } from './css.js';
import { tagOf } from './elements.js';
import { Properties, type Ledger } from './properties.js';
import { keyOf, keysOf, matches, parseSelectors, specificityOf } from './selectors.js';
import { lacksUnit } from './validity.js';

interface Rule {
  selector: Selector[];
  specificity: number;
  order: number;
  declarations: Declaration[];
}

const NOTHING = new Map<string, string>();
/** The most cascades and values that are remembered for copies, which bounds their memory. */
const MOST_KEPT = 200_000;

/** The cascade of a file's style sheets and `style` attributes. */
export class Styles {
  /** The rules that could not be applied, each with the properties that it might set. */
  private readonly doubts: [Skipped, Set<string>][] = [];
  /** By the key of their selector, so that an element meets only the rules that could match it. */
  private readonly rules = new Map<string, Rule[]>();
  /** The cascade of each element that is copied, by the top of the copy. */
  private readonly copies = new Map<Element, Map<Element, ReadonlyMap<string, string>>>();
  private readonly countSteps = tally('comparisons of style rules with elements', MAX_STYLE_STEPS);
  private readonly countSize = tally('characters of CSS rules', MAX_STYLE_SIZE);
  private readonly ledger: Ledger = { spend: this.countSteps, reliedOn: new Set() };
  private kept = 0;
  private order = 0;

  constructor(elements: readonly Element[]) {
    for (const element of elements) {
      const { text, line, attributes } = element;
      if (tagOf(element) !== 'style' || !/^(text\/css)?$/i.test(attributes.type ?? '')) continue;
      // Embedded fonts are large, and cost little to pass over.
      this.countSize(line, text.replace(/url\([^)]*\)?/g, '').length);
      if (isScreen(attributes.media ?? '')) this.addSheet(text, line, true);
      else this.doubt(`@media ${attributes.media}`, line, namesIn(text));
    }
  }

  /** The properties of an element, or of its copy in a `use` of `top`. */
  propertiesOf(element: Element, top: Element | undefined, parent?: Properties): Properties {
    return new Properties(element, this.declaredOn(element, top), parent, this.ledger);
  }

  /** The rules that could not be applied, and might have mattered to the shapes read so far. */
  skipped(): Skipped[] {
    const matters = (name: string): boolean =>
      (name !== 'font-size' && !name.startsWith('--')) || this.ledger.reliedOn.has(name);
    return this.doubts.filter(([, names]) => [...names].some(matters)).map(([rule]) => rule);
  }

  private declaredOn(element: Element, top: Element | undefined): ReadonlyMap<string, string> {
    if (!this.rules.size && !element.attributes.style) return NOTHING;
    if (!top) return this.cascade(element, top);
    const known = this.copies.get(top) ?? new Map<Element, ReadonlyMap<string, string>>();
    const values = known.get(element) ?? this.cascade(element, top);
    if (this.kept < MOST_KEPT && !known.has(element)) {
      this.kept += 1 + values.size;
      this.copies.set(top, known.set(element, values));
    }
    return values;
  }

  private cascade(element: Element, top: Element | undefined): Map<string, string> {
    const spend = (steps: number): void => this.countSteps(element.line, steps);
    const { style = '', class: classes = '' } = element.attributes;
    const longest = Math.max(style.length, classes.length);
    tally('characters in one style or class attribute', MAX_STYLE_SIZE)(element.line, longest);
    const declarations = [...keysOf(element)]
      .flatMap((key) => this.rules.get(key) ?? [])
      .filter(({ selector }) => matches(selector, element, { top, spend }))
      .sort((a, b) => a.specificity - b.specificity || a.order - b.order)
      .flatMap(({ declarations: own }) => {
        spend(own.length);
        return own;
      })
      .concat(style ? declarationsOf(style) : [])
      .sort((a, b) => Number(a.important) - Number(b.important));
    return new Map(declarations.map(({ name, value }) => [name, value]));
  }

  private addSheet(css: string, line: number, isTop: boolean): void {
    for (const { prelude, body } of blocksOf(css)) {
      if (!prelude.startsWith('@')) this.addRule(prelude, body, line);
      else if (isTop && /^@media/i.test(prelude) && isScreen(prelude.slice(6))) {
        this.addSheet(body, line, false);
      } else this.doubt(prelude, line, namesIn(/^@import/i.test(prelude) ? 'all:' : body));
    }
  }

  private addRule(prelude: string, body: string, line: number): void {
    const brace = body.indexOf('{');
    if (brace >= 0) this.doubt(`${prelude} { … { … } }`, line, namesIn(body.slice(brace)));
    // In a style sheet, these three alone need a unit.
    const declarations = declarationsOf(body).filter(
      ({ name, value }) => !(/^(width|height|font-size)$/.test(name) && lacksUnit(value)),
    );
    if (!declarations.length) return;
    const selectors = parseSelectors(prelude);
    if (!selectors) return this.doubt(prelude, line, new Set(declarations.map(({ name }) => name)));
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

  private doubt(prelude: string, line: number, names: Set<string>): void {
    if (!names.size || /^@font-face/i.test(prelude)) return;
    const reason = 'It might hide or move a shape, but it takes a browser to apply.';
    this.doubts.push([{ what: `the style rule ${describe(prelude)}`, reason, line }, names]);
  }
}

function isScreen(media: string): boolean {
  return /^(all|screen)?$/i.test(media.trim());
}
