import { JSDOM } from 'jsdom';
import { firstValueFrom, take, toArray } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { drawPath, elementPath, moveElement, scrollProgress, showFrame } from 'wayline/dom';

function shapeIn(markup: string) {
  const { document } = new JSDOM(`<p></p><svg viewBox="0 0 200 100">${markup}</svg>`).window;
  return document.querySelector('#shape');
}

describe('in jsdom', () => {
  test.each([
    ['<path id="shape" d="M0 0h30v40"/>', 70],
    ['<g><polyline id="shape" points="0,0 30,40 7"/></g>', 50],
    ['<rect id="shape" width="50%" height="10px"/>', 220],
    ['<circle id="shape" r="50"/>', 100 * Math.PI],
  ])('elementPath reads %s', async (markup, length) => {
    expect((await firstValueFrom(elementPath(shapeIn(markup)))).length).toBeCloseTo(length, 3);
  });

  test('elementPath watches attributes', async () => {
    const shape = shapeIn('<line id="shape" x2="5"/>');
    const paths = firstValueFrom(elementPath(shape, { watch: true }).pipe(take(2), toArray()));
    shape.setAttribute('x2', '8');
    expect((await paths).map(({ length }) => length)).toEqual([5, 8]);
  });

  test.each([
    ['<g transform="scale(2)"><path id="shape" d="M0 0h9"/></g>', 'DOMMatrix'],
    ['<svg x="5"><path id="shape" d="M0 0h9"/></svg>', 'DOMMatrix'],
    ['<circle id="shape" r="2em"/>', 'SVGLength'],
  ])('elementPath says what is missing for %s', async (markup, missing) => {
    await expect(firstValueFrom(elementPath(shapeIn(markup)))).rejects.toThrow(`needs ${missing}`);
  });

  test('the observers write what they would in a browser', () => {
    const shape = shapeIn('<path id="shape" d="M0 0h80"/>');
    drawPath(shape).next(0.25);
    moveElement(shape).next({ x: 3, y: 4 });
    showFrame(shape.ownerSVGElement, { frames: 3 }).next(2);
    expect(shape.getAttribute('transform')).toBe('translate(3 4) rotate(0)');
    expect(parseFloat(shape.style.getPropertyValue('stroke-dasharray'))).toBe(20);
    expect(shape.ownerSVGElement.getAttribute('viewBox')).toBe('400 0 200 100');
  });

  test('scrollProgress is 0', async () => {
    const page = shapeIn('<g id="shape"/>').ownerDocument;
    expect(await firstValueFrom(scrollProgress(page.querySelector('p')))).toBe(0);
  });

  test('alignTo says what is missing, and refuses another window', () => {
    const [shape, foreign] = [shapeIn('<g id="shape"/>'), shapeIn('<g id="shape"/>')];
    const badge = shape.ownerDocument.querySelector('p');
    expect(() => moveElement(badge, { alignTo: shape })).toThrow('alignTo needs ResizeObserver');
    expect(() => moveElement(badge, { alignTo: foreign })).toThrow('in another window');
  });
});
