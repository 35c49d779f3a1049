import { describe, expect, it } from 'vitest';
import { readSvg } from 'wayline/formats';
import { expectFault, expectNear, gap } from '../support/expect.js';
import { svgOf } from './svg-cases.js';

const read = (body, attributes?) => readSvg(svgOf(body, attributes));
const corners = ({ path }) => path.waypoints.map(({ x, y }) => [x, y]);
const idsOf = (body) => read(body).paths.map(({ id }) => id);
const line = (attributes) => `<path d="M0 0h10" ${attributes}/>`;

describe('shapes', () => {
  it.each([
    [
      '<path d="M1 2l3 4"/>',
      5,
      false,
      [
        [1, 2],
        [4, 6],
      ],
    ],
    [
      '<line x2="3" y1="4"/>',
      5,
      false,
      [
        [0, 4],
        [3, 0],
      ],
    ],
    [
      '<polyline points="0,0 3,0 3,4"/>',
      7,
      false,
      [
        [0, 0],
        [3, 0],
        [3, 4],
      ],
    ],
    [
      '<polygon points="0,0 3,0 3,4"/>',
      12,
      true,
      [
        [0, 0],
        [3, 0],
        [3, 4],
      ],
    ],
    [
      '<rect x="1" width="3" height="2"/>',
      10,
      true,
      [
        [1, 0],
        [4, 0],
        [4, 2],
        [1, 2],
      ],
    ],
  ])('%s has its length and corners', (body, length, closed, points) => {
    const [shape] = read(body).paths;
    expectNear(shape.path, { length, closed });
    expect(corners(shape)).toEqual(points);
  });

  it('starts a circle at its right, going toward +y', () => {
    const [{ path, tag }] = read('<circle cx="5" cy="6" r="10"/>').paths;
    expect(tag).toBe('circle');
    expectNear(path, { length: 20 * Math.PI, closed: true }, path.tolerance);
    expectNear(path.at(0), { x: 15, y: 6, heading: Math.PI / 2 });
  });

  it.each([
    ['rx="5"', 80 + 10 * Math.PI],
    ['rx="10"', 40 + 20 * Math.PI],
    ['rx="10" ry="99"', 40 + 20 * Math.PI],
    ['rx="5" ry="0"', 120],
  ])('rounds a rectangle with %s', (radii, length) => {
    const [{ path }] = read(`<rect width="40" height="20" ${radii}/>`).paths;
    expectNear(path.length, length, path.tolerance);
  });
});

describe('units', () => {
  it("are the root's user units, whatever its size and transform", () => {
    const { paths, viewBox } = read(
      line(''),
      'viewBox="5 5 50 20" width="9mm" transform="scale(3)"',
    );
    expect(corners(paths[0])).toEqual([
      [0, 0],
      [10, 0],
    ]);
    expect(viewBox).toEqual({ minX: 5, minY: 5, maxX: 55, maxY: 25, width: 50, height: 20 });
  });

  it('come from the size when there is no viewBox', () => {
    const { paths, viewBox } = read('<line x2="50%" y2="3pt"/>', 'width="1in" height="10"');
    expect(corners(paths[0])[1]).toEqual([48, 4]);
    expect(viewBox.width).toBe(96);
  });

  it('leave out a percentage of an unknown page', () => {
    const { paths, skipped, viewBox } = read(`<rect width="100%" height="9"/>${line('')}`, '');
    expect([paths.length, viewBox]).toEqual([1, undefined]);
    expect(skipped[0].reason).toMatch(/width is a percentage/);
  });

  it('apply nested transforms from the inside out', () => {
    const body = `<g transform="translate(100 0) scale(2)"><g transform="rotate(90 5 0)">${line('')}</g></g>`;
    expect(corners(read(body).paths[0])).toEqual([
      [110, -10],
      [110, 10],
    ]);
  });

  it('fit a symbol to its use', () => {
    const body = `<symbol id="s" viewBox="0 0 10 10">${line('')}</symbol><use href="#s" x="1" width="60" height="20"/>`;
    expect(corners(read(body).paths[0])).toEqual([
      [21, 0],
      [41, 0],
    ]);
  });
});

describe('tolerance', () => {
  it.each([
    [1, 1e5, undefined],
    [0.001, 1e7, undefined],
    [1, 1e4, 1e-6],
    [1e6, 1e-7, undefined],
  ])('holds in root units for a radius of %d scaled by %d', (r, scale, tolerance) => {
    const file = svgOf(`<circle r="${r}" transform="scale(${scale})"/>`);
    const [{ path }] = readSvg(file, { tolerance }).paths;
    const radius = r * scale;
    expect(path.tolerance).toBeLessThanOrEqual(tolerance ?? Math.min(0.001, radius * 3e-5));
    for (let angle = 0; angle < 6.28; angle += 0.013) {
      const exact = { x: radius * Math.cos(angle), y: radius * Math.sin(angle) };
      expect(gap(path.at(radius * angle), exact)).toBeLessThan(path.tolerance);
    }
  });

  it("gives way, by default, to the rounding of the file's own coordinates", () => {
    const body = '<circle cx="1e9" r="1" transform="scale(1000) translate(-1e9)"/>';
    expectNear(read(body).paths[0].path.length, 2000 * Math.PI, 0.1);
  });
});

describe('names', () => {
  it.each([
    ['inkscape:label="A" aria-label="B"', ''],
    ['data-name="A"', '<title>B</title>'],
    ['serif:id="A"', ''],
    ['', '<title>\n  A\n</title>'],
  ])('finds the label in %s %s', (attributes, inside) => {
    const [shape] = read(`<path id="p" d="M0 0h1" ${attributes}>${inside}</path>`).paths;
    expect([shape.id, shape.label]).toEqual(['p', 'A']);
  });

  it('gives a copy the id of a use that points straight at it', () => {
    const body = `<g id="g">${line('id="é"')}</g><use id="b" href="#%C3%A9"/><use href="#é"/><use id="c" xmlns:l="http://www.w3.org/1999/xlink" l:href="#g"/>`;
    expect(idsOf(body)).toEqual(['é', 'b', 'é', 'é']);
  });

  it('takes names that objects have for their own as plain text', () => {
    const body = `${line('id="__proto__" class="constructor"')}<use href="#__proto__"/><toString/>`;
    expect(idsOf(body)).toEqual(['__proto__', '__proto__']);
  });
});

describe('skipped', () => {
  it.each([
    [`<defs>${line('id="a"')}</defs>`, '<path id="a">', /inside <defs>/],
    [`<marker id="m">${line('')}</marker>`, '<path>', /inside <marker id="m">/],
    [`<mask>${line('')}</mask>`, '<path>', /inside <mask>/],
    [`<clipPath>${line('')}</clipPath>`, '<path>', /inside <clipPath>/],
    [`<g style="display:none">${line('')}</g>`, '<path>', /display: none/],
    [`<style>.st1{display:none;}</style>${line('class="st0 st1"')}`, '<path>', /display: none/],
    [line('visibility="hidden"'), '<path>', /visibility/],
    [line('xmlns="urn:other"'), '<path>', /not in the SVG namespace/],
    [line('systemLanguage="de"'), '<path>', /languages/],
    [line('style="transform:rotateX(9deg)"'), '<path>', /3D/],
    [line('transform="scale(0)"'), '<path>', /no length/],
    [`<switch><title/><g/>${line('')}</switch>`, '<path>', /another choice/],
    ['<text>Start <tspan>here</tspan></text>', '<text>', /not a shape/],
    ['<image href="map.png"/>', '<image>', /not a shape/],
    ['<use href="icons.svg#a"/>', '<use>', /nothing external is fetched/],
    ['<use href="#gone"/>', '<use>', /"#gone", which is nothing/],
    ['<path d=""/>', '<path>', /no path data/],
    ['<path d="M7 7"/>', '<path>', /no length/],
    ['<polygon/>', '<polygon>', /no points/],
    ['<circle r="-1"/>', '<circle>', /no radius/],
    ['<circle r="5vw"/>', '<circle>', /takes a browser/],
    ['<circle r="5" style="r:var(--page)"/>', '<circle>', /takes a browser/],
    ['<circle r="1em" style="font:menu"/>', '<circle>', /takes a browser/],
    [line('style="--d:none;display:var(--d)"'), '<path>', /display: none/],
    [line('style="offset-path:ray(9deg)"'), '<path>', /offset-path/],
    [line('style="rotate:x 9deg"'), '<path>', /3D/],
    ['<rect width="5"/>', '<rect>', /no height/],
    ['<style>@import "a.css";</style>', 'the style rule "@import \\"a.css\\""', /might hide/],
    ['<style>g:has(a){display:none}</style>', 'the style rule "g:has(a)"', /might hide/],
    ['<style>@media print{g{display:none}}</style>', 'the style rule "@media print"', /might hide/],
  ])('lists %s', (body, what, reason) => {
    const { paths, skipped } = read(`\n\n${body}`);
    expect(paths).toEqual([]);
    expect(skipped).toEqual([{ what, reason: expect.stringMatching(reason), line: 3 }]);
  });

  it('does not list a definition that is used, or styles that only paint', () => {
    const style = '<style>g:has(a){stroke-width:2}@media print{g{fill:red}}</style>';
    expect(read(`${style}<defs>${line('id="a"')}</defs><use href="#a"/>`).skipped).toEqual([]);
  });

  it('lists a copy that is hidden, though its original is drawn', () => {
    const { paths, skipped } = read(`${line('id="a"')}<use href="#a" visibility="hidden"/>`);
    expect([paths.length, skipped.map(({ what }) => what)]).toEqual([1, ['<use>']]);
  });
});

describe('what browsers forgive', () => {
  it.each(['0 0 100', '0 0 -5 5', '0 0 100px 50px', 'undefined'])(
    'includes a root viewBox of %s',
    (box) => {
      const { paths, skipped, viewBox } = read(
        '<line x2="50%"/>',
        `viewBox="${box}" width="40" height="9"`,
      );
      expect([paths[0].path.length, viewBox.width]).toEqual([20, 40]);
      expect(skipped).toMatchObject([{ what: 'the viewBox of <svg>', line: 1 }]);
    },
  );

  it.each([
    ['<path d="M0,0,L10,10,L20,0,"/>', 20 * Math.SQRT2],
    ['<g style="width:30px"><rect width="1" height="5" style="width:inherit"/></g>', 70],
    ['<rect width="10" height="5" style="width:wide"/>', 30],
    [
      '<symbol id="s" width="40" viewBox="0 0 1 1"><line x2="1"/></symbol><use href="#s" width="-1"/>',
      40,
    ],
    ['<line x2="2em" style="font:bold 10px/3 serif"/>', 20],
    ['<g style="--s:3"><line x2="2" style="transform:scale(var(--s))"/></g>', 6],
  ])('includes %s', (body, length) => {
    const { paths, skipped } = read(body);
    expectNear(paths[0].path.length, length);
    expect(skipped).toEqual([]);
  });

  it('includes an attribute with no number in it, which is listed once', () => {
    const { paths, skipped } = read('<line id="a" x1="undefined" x2="5"/><use href="#a"/>');
    expect(paths.map(({ path }) => path.length)).toEqual([5, 5]);
    expect(skipped).toEqual([
      {
        what: 'the x1 of <line id="a">',
        reason: 'It is "undefined", which browsers ignore.',
        line: 1,
      },
    ]);
  });
});

it('lists a rule that sets a font size or a variable only if a shape depends on that', () => {
  const style = '<style>@media print{g{font:9px a}}@media tv{g{--d:none}}</style>';
  const rulesFor = (body) => read(style + body).skipped.map(({ what }) => what);
  expect(rulesFor(line(''))).toEqual([]);
  expect(rulesFor('<line x2="1em"/>')).toEqual(['the style rule "@media print"']);
  expect(rulesFor(line('display="var(--d)"'))).toEqual(['the style rule "@media tv"']);
});

describe('skipBroken', () => {
  it.each([
    ['<path d="M0 0L5"/>', '<path>', /needs a number/],
    ['<polyline points="0 0 5"/>', '<polyline>', /must be even/],
    [`<g transform="rotate(1 2)">${line('')}</g>`, '<path>', /<g>: transform/],
    [`<svg viewBox="0 0 5">${line('')}</svg>`, '<path>', /viewBox must be/],
    ['<use id="u" href="#u"/>', '<use id="u">', /leads back/],
  ])('reads the sound shapes around %s', (broken, what, reason) => {
    const file = svgOf(`${line('id="a"')}\n${broken}${line('id="b"')}`);
    expectFault(() => readSvg(file), 'invalid-file', reason);
    const { paths, skipped } = readSvg(file, { skipBroken: true });
    expect(paths.map(({ id }) => id)).toEqual(['a', 'b']);
    expect(skipped).toEqual([{ what, reason: expect.stringMatching(reason), line: 2 }]);
  });

  it('does not lift a limit', () => {
    const action = () => readSvg(svgOf('<circle r="1e16"/>'), { skipBroken: true });
    expectFault(action, 'limit-exceeded', /r must be within/);
  });
});

describe('entities', () => {
  const withEntities = (entities, body) =>
    `<?xml version="1.0"?>\n<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [${entities}]>\n${body}`;

  it('stand for namespaces, styles and whole shapes', () => {
    const entities = `<!ENTITY ns "http://www.w3.org/2000/svg"><!-- <!ENTITY off "x"> -->
      <!ENTITY off "font-family:'A';display:none"><!ENTITY n "7"><!ENTITY dash "<path d='M0 0\nh&n;'/>">`;
    const body = `<svg xmlns="&ns;">&dash; &n; <!-- &gone; -->\n<circle r="1" style='&off;'/></svg>`;
    const { paths, skipped } = readSvg(withEntities(entities, body));
    expect(paths.map(({ path }) => path.length)).toEqual([7]);
    expect(skipped).toMatchObject([{ what: '<circle>', line: 6 }]);
  });

  it.each([
    ['<!ENTITY a SYSTEM "shapes.xml">', /Line 3: The entity &a; is in another file/],
    ['<!ENTITY a "&b;"><!ENTITY b "&a;">', /Line 3: The entity &a; refers to itself/],
    ['', /Line 3: The entity &a; is not declared/],
  ])('refuses %s', (entities, message) => {
    expectFault(() => readSvg(withEntities(entities, '<svg>&a;</svg>')), 'invalid-file', message);
  });
});

describe('faults', () => {
  it.each([
    ['<path id="a" d="M0 0L5"/>', /Line 2, <path id="a">: The path data needs a number/],
    ['<polyline points="0 0 5"/>', /Line 2, <polyline>: .* must be even; found 3/],
    ['<rect width="1,5" height="1"/>', /Line 2, <rect>: width must be a length; found "1,5"/],
    [line('transform="rotate(1 2)"'), /Line 2, <path>: transform .* found "rotate\(1 2\)"/],
    [line('transform="translate(5px)"'), /Line 2, <path>: transform .* found "translate\(5px\)"/],
    ['<svg viewBox="0 0 5"/>', /Line 2, <svg>: viewBox must be/],
    ['<g id="a"><use href="#a"/></g>', /Line 2: <use> refers to "#a", which leads back to it/],
    ['<g><path></g>', /Line 2: The XML is broken .* Missing end tag for element path/],
  ])('names the cause and the line for %s', (body, message) => {
    expectFault(() => read(`\n${body}`), 'invalid-file', message);
  });

  it.each([
    '<g><path></g>',
    '<g id=a/>',
    '<text>R & D</text>\n<g style="a;"/>',
    '<g a="1" a="2"/>',
  ])('names the line of %j, whatever emoji come before', (body) => {
    const file = `<title>${'🚗'.repeat(30)}</title>\n\n${body}\n\n\n`;
    expectFault(() => read(file), 'invalid-file', /^Line 3: The XML is broken/);
  });

  it('refuses other XML, and a misspelt option', () => {
    expectFault(() => readSvg('<html/>'), 'invalid-file', /not SVG: its root element is <html>/);
    expectFault(() => readSvg('<svg/>', { tolerence: 1 }), 'unknown-option', /tolerence/);
  });

  it('accepts pasted markup: no namespace, or blank lines before the declaration', () => {
    const { paths, skipped } = readSvg(`\n<?xml version="1.0"?>\n<svg>${line('')}<text/></svg>`);
    expect([paths.length, skipped[0].line]).toEqual([1, 3]);
  });
});
