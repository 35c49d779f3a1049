import { readSvgCommands } from '../../core/curves/svg-commands.js';
import { describe, WaylineError } from '../../core/errors.js';
import { MAX_NUMBER } from '../../core/limits.js';
import { boundsOf } from '../../core/path/bounds.js';
import type { Bounds } from '../../core/path/types.js';
import { compose, IDENTITY, translation, type Affine } from '../affine.js';
import { fault, within } from '../faults.js';
import { checkDepth, checkSkipped, MAX_FILE_POINTS, MAX_PATHS, tally } from '../limits.js';
import type { Element } from '../text/xml.js';
import { isGraphic, isUnread, unmetCondition } from './conditions.js';
import { enter, type Context, type Inherited } from './context.js';
import { copyCounter } from './copies.js';
import { hrefOf, labelOf, LeftOut, placeOf, show, tagOf } from './elements.js';
import { IgnoredAttributes } from './ignored.js';
import { lengthsOf, type Lengths, type Scale, type Values } from './lengths.js';
import { measure } from './measure.js';
import { dataOf, isShape } from './shapes.js';
import type { Styles } from './styles.js';
import { transformOf } from './transform.js';
import type { SvgShape } from './types.js';
import { boxOf, fitViewBox, viewBoxOf } from './viewport.js';

/** A shape that is drawn, before it is measured. */
export interface Figure extends Omit<SvgShape, 'path'> {
  element: Element;
  /** The innermost `use` that it is copied by. */
  use: Element | undefined;
  d: string;
  commands: number;
  /** From its own units to those of the element that the walk has come back up to. */
  map: Affine;
}

/** Walks an SVG file as a browser would draw it, and gathers its shapes. */
export class Drawing {
  readonly figures: Figure[] = [];
  /** Why the walk turned back at an element. */
  readonly reasons = new Map<Element, string>();
  /** The attributes that were passed over, as a browser would. */
  readonly ignored = new IgnoredAttributes();
  /** The `use` elements that were followed. */
  readonly followed = new Set<Element>();

  private readonly styles: Styles;
  private readonly skipBroken: boolean;
  private readonly ids = new Map<string, Element>();
  private readonly open = new Set<Element>();
  /** How many things so far take up room without being among the figures. */
  private unmeasured = 0;
  private readonly countCopies = copyCounter();
  private readonly countPaths = tally('paths', MAX_PATHS);
  private readonly countPoints = tally('path commands', MAX_FILE_POINTS);

  /** Takes every element of the file, the root first. */
  constructor(elements: readonly Element[], styles: Styles, scale: Scale, skipBroken: boolean) {
    this.styles = styles;
    this.skipBroken = skipBroken;
    for (const element of elements) {
      const { id } = element.attributes;
      if (id && !this.ids.has(id)) this.ids.set(id, element);
    }
    this.visit(elements[0], { ...scale, visible: true, depth: 0 });
  }

  /** `user` is the `use` that points straight at the element. */
  private visit(element: Element, above: Inherited, user?: Element): void {
    const isDrawn = isGraphic(element) || (user && tagOf(element) === 'symbol');
    if (!isDrawn) return;
    const properties = this.styles.propertiesOf(element, above.top, above.properties);
    if (above.use) this.countCopies(above.use, element, properties);
    checkDepth(element.line, 'Elements and <use> references', above.depth + 1);
    const first = this.figures.length;
    this.open.add(element);
    try {
      this.draw(element, enter(element, properties, above), user);
    } catch (error) {
      const { reason, takesRoom } = this.excuse(error);
      this.figures.length = first;
      this.leaveOut(element, reason);
      // The element itself may be drawn elsewhere, but this copy is not.
      if (above.use)
        this.leaveOut(above.use, `Its copy of ${show(element)} is left out. ${reason}`);
      if (takesRoom) this.unmeasured++;
    }
    this.open.delete(element);
  }

  /** Why an element is left out, unless the error is one that refuses the file. */
  private excuse(error: unknown): LeftOut {
    if (error instanceof LeftOut) return error;
    const isBroken = error instanceof WaylineError && error.code === 'invalid-file';
    if (!isBroken || !this.skipBroken) throw error;
    return new LeftOut(`It is broken. ${error.message}`);
  }

  private leaveOut(element: Element, reason: string): void {
    this.reasons.set(element, reason);
    checkSkipped(element.line, this.reasons.size);
  }

  private draw(element: Element, context: Context, user: Element | undefined): void {
    const tag = tagOf(element);
    const first = this.figures.length;
    const unmeasured = this.unmeasured;

    if (isUnread(tag)) throw new LeftOut('It is not a shape. Convert it to a path to use it.');
    if (isShape(tag)) this.drawShape(element, tag, context, user);
    else if (tag === 'use') this.drawUse(element, context);
    else if (tag === 'switch') this.drawSwitch(element, context);
    else if (tag === 'symbol' || (tag === 'svg' && element.parent)) {
      this.drawViewport(element, context, user);
    } else for (const child of element.children) this.visit(child, context);

    // The root's own transform places it on a page, outside its user units.
    if (!element.parent || this.figures.length === first) return;
    const fillBox = (): Bounds => {
      if (this.unmeasured === unmeasured) return this.boundsFrom(first, element.line);
      throw new LeftOut('Its transform depends on the size of text, an image or a hidden shape.');
    };
    const { properties } = context;
    if (properties.value('display') === 'contents') return;
    const attribute = this.attributesOf(element, context);
    const css: Values = (name) => properties.css(name);
    const map = within(placeOf(element), () => transformOf(attribute, css, context, fillBox));
    this.transformFrom(first, map);
  }

  private drawShape(
    element: Element,
    tag: SvgShape['tag'],
    context: Context,
    user?: Element,
  ): void {
    if (!context.visible) throw new LeftOut('It is hidden by visibility: hidden.');
    const [d, commands] = within(placeOf(element), () => {
      const value = this.valuesOf(element, context);
      const data = dataOf(tag, lengthsOf(value, context), value);
      return [data, readSvgCommands(data).length] as const;
    });
    const { line } = context.use ?? element;
    this.countPaths(line);
    this.countPoints(line, commands);
    const id = user?.attributes.id || element.attributes.id || undefined;
    const label = (user && labelOf(user)) ?? labelOf(element);
    this.figures.push({ element, use: context.use, id, label, tag, d, commands, map: IDENTITY });
  }

  private drawUse(use: Element, context: Context): void {
    const href = hrefOf(use);
    if (href && !href.startsWith('#')) {
      throw new LeftOut(`It refers to ${describe(href)}, and nothing external is fetched.`);
    }
    const target = this.ids.get(href.slice(1)) ?? this.ids.get(unescapeUrl(href.slice(1)));
    if (!target || !(isGraphic(target) || tagOf(target) === 'symbol')) {
      throw new LeftOut(`It refers to ${describe(href)}, which is nothing to draw.`, false);
    }
    if (this.open.has(target)) {
      fault(use.line, `${show(use)} refers to ${describe(href)}, which leads back to it.`);
    }
    const first = this.figures.length;
    const length = this.lengthsOf(use, context, this.valuesOf(use, context));
    const shift = translation(length('x') ?? 0, length('y') ?? 0);
    this.followed.add(use);
    this.visit(target, { ...context, use, top: target }, use);
    this.transformFrom(first, shift);
  }

  private drawSwitch({ children }: Element, context: Context): void {
    const chosen = children.find((child) => isGraphic(child) && !unmetCondition(child));
    for (const child of children) {
      if (child === chosen) this.visit(child, context);
      else this.leaveOut(child, 'Its <switch> draws another choice.');
    }
  }

  private drawViewport(element: Element, context: Context, user: Element | undefined): void {
    // From attributes alone, as CSS does not size a viewport.
    const own = this.lengthsOf(element, context, this.attributesOf(element, context));
    const asked =
      user &&
      this.lengthsOf(
        user,
        context,
        this.ignored.without(user, (name) => user.attributes[name]),
      );
    const [width, height] = (['width', 'height'] as const).map(
      (side) => [asked?.(side), own(side)].find(isSize) ?? context[side],
    );
    const box = within(placeOf(element), () => viewBoxOf(element));
    const inner = box ?? boxOf(0, 0, width, height);
    if ([width, height, inner.width, inner.height].some((side) => side <= 0)) {
      throw new LeftOut('It is in a viewport that has no width or no height.', false);
    }
    if (box && Number.isNaN(width + height)) {
      throw new LeftOut('Its size depends on the page, as the file has no viewBox or fixed size.');
    }
    const fit = box && within(placeOf(element), () => fitViewBox(element, box, width, height));
    const map = compose(translation(own('x') ?? 0, own('y') ?? 0), fit ?? IDENTITY);
    const first = this.figures.length;
    const inside = { ...context, width: inner.width, height: inner.height };
    for (const child of element.children) this.visit(child, inside);
    this.transformFrom(first, map);
  }

  private valuesOf(element: Element, context: Context): Values {
    const attribute = this.attributesOf(element, context);
    return (name) => context.properties.css(name) ?? attribute(name);
  }

  private attributesOf(element: Element, { properties }: Context): Values {
    return this.ignored.without(element, (name) => properties.attribute(name));
  }

  private lengthsOf(element: Element, scale: Scale, values: Values): Lengths {
    const length = lengthsOf(values, scale);
    return (name) => within(placeOf(element), () => length(name));
  }

  private transformFrom(first: number, map: Affine): void {
    if (map === IDENTITY) return;
    for (const figure of this.figures.slice(first)) figure.map = compose(map, figure.map);
  }

  private boundsFrom(first: number, line: number): Bounds {
    const cubics = this.figures.slice(first).flatMap(({ d, commands, map }) => {
      this.countPoints(line, commands);
      // Only the cubics matter, so the loosest tolerance will do.
      return measure(d, map, MAX_NUMBER).outline.cubics;
    });
    return boundsOf(cubics);
  }
}

/** A negative size is a fault, and counts as none given. */
function isSize(length: number | undefined): boolean {
  return length !== undefined && length >= 0;
}

function unescapeUrl(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
