import { describe, expect, it } from 'vitest';
import { readTiled } from 'wayline/formats';
import { expectFault, expectNear } from '../support/expect.js';

const polyline = [
  { x: 10, y: 0 },
  { x: 30, y: 0 },
];
const patrol = { id: 1, x: 100, y: 50, polyline };
const layerOf = (objects, more?) => ({ type: 'objectgroup', name: 'Paths', objects, ...more });
const mapOf = (layers, more?) =>
  JSON.stringify({ orientation: 'orthogonal', layers, ...more }, null, 1);
const read = (object, more?, options?) => readTiled(mapOf([layerOf([object])], more), options);
const pairs = ({ paths }) => paths[0].points.map(({ x, y }) => [x, y]);
const plain = ({ paths }) => paths.map((one) => ({ ...one, path: one.path.toSvg() }));

describe('points', () => {
  it("start from the object's origin", () => {
    expect(pairs(read(patrol))).toEqual([
      [110, 50],
      [130, 50],
    ]);
  });

  it("turn about the object's origin", () => {
    expect(pairs(read({ ...patrol, rotation: 90 }))).toEqual([
      [100, 60],
      [100, 80],
    ]);
  });

  it('move with the offset of every group, which does not turn', () => {
    const layer = layerOf([{ ...patrol, rotation: 90 }], { offsetx: 1, offsety: 2 });
    const inner = { type: 'group', offsetx: 10, visible: false, layers: [layer] };
    const result = readTiled(mapOf([{ type: 'group', offsety: 200, layers: [inner] }]));
    expect(pairs(result)).toEqual([
      [111, 262],
      [111, 282],
    ]);
    expect(result.paths[0]).toMatchObject({ layer: 'Paths', visible: false });
  });

  it('are projected on an isometric map, and then turned', () => {
    const map = { orientation: 'isometric', height: 9, tilewidth: 64, tileheight: 32 };
    expect(pairs(read(patrol, map))).toEqual([
      [348, 80],
      [368, 90],
    ]);
    expect(pairs(read({ ...patrol, rotation: 90 }, map))).toEqual([
      [333, 85],
      [323, 105],
    ]);
  });

  it('are sheared on an oblique map', () => {
    const map = { orientation: 'oblique', skewx: 8, tilewidth: 32, tileheight: 16 };
    expect(pairs(read(patrol, map))).toEqual([
      [135, 50],
      [155, 50],
    ]);
  });

  it.each(['staggered', 'hexagonal'])('stay as they are on a %s map', (orientation) => {
    expect(pairs(read(patrol, { orientation }))).toEqual([
      [110, 50],
      [130, 50],
    ]);
  });

  it('make a closed path for a polygon', () => {
    const polygon = [
      { x: 0, y: 0 },
      { x: 3, y: 0 },
      { x: 3, y: 4 },
    ];
    expectNear(read({ polygon }).paths[0], { closed: true, path: { closed: true, length: 12 } });
  });
});

describe('TMX', () => {
  const tmx = `<?xml version="1.0" encoding="UTF-8"?>
<map orientation="isometric" height="9" tilewidth="64" tileheight="32">
 <layer name="Ground"><data encoding="csv">1,2</data></layer>
 <group offsetx="4.5"><objectgroup name="Paths">
  <object id="1" name="A &amp; B" class="guard" x="100" y="50" rotation="30" visible="0">
   <properties>
    <property name="speed" type="float" value="1.5"/><property name="armed" type="bool" value="false"/>
    <property name="code" value="007"/><property name="note">two\nlines</property>
    <property name="stats" type="class"><properties><property name="hp" type="int" value="3"/></properties></property>
    <property name="stops" type="list"><item type="int" value="2"/></property>
   </properties>
   <polyline points="10,0 30,0"/>
  </object>
  <object id="2"><ellipse/></object>
 </objectgroup></group>
</map>`;

  it('gives the same as JSON', () => {
    const properties = [
      { name: 'speed', type: 'float', value: 1.5 },
      { name: 'armed', type: 'bool', value: false },
      { name: 'code', type: 'string', value: '007' },
      { name: 'note', type: 'string', value: 'two\nlines' },
      { name: 'stats', type: 'class', value: { hp: 3 } },
      { name: 'stops', type: 'list', value: [{ type: 'int', value: 2 }] },
    ];
    const object = {
      ...patrol,
      name: 'A & B',
      type: 'guard',
      rotation: 30,
      visible: false,
      properties,
    };
    const map = { orientation: 'isometric', height: 9, tilewidth: 64, tileheight: 32 };
    const json = mapOf([{ type: 'group', offsetx: 4.5, layers: [layerOf([object])] }], map);
    expect(plain(readTiled(tmx))).toEqual(plain(readTiled(json)));
    expect(readTiled(tmx).paths[0].properties).toEqual({
      speed: 1.5,
      armed: false,
      code: '007',
      note: 'two\nlines',
      stats: { hp: 3 },
      stops: [2],
    });
  });

  it('lists what it leaves out, with the line', () => {
    expect(readTiled(tmx).skipped).toEqual([
      { what: 'layer "Ground"', reason: 'It holds tiles, not objects.', line: 3 },
      {
        what: 'object 2 in layer "Paths"',
        reason: 'It is an ellipse, not a polyline or polygon.',
        line: 15,
      },
    ]);
  });
});

describe('properties', () => {
  it('are read from the format of Tiled 1.0', () => {
    const object = { ...patrol, properties: { hp: '3', on: 'no' }, propertytypes: { hp: 'int' } };
    expect(read(object).paths[0].properties).toEqual({ hp: 3, on: 'no' });
  });

  const fromTmx = (properties) =>
    readTiled(`<map><objectgroup><object><properties>${properties}</properties>
      <polyline points="0,0 1,1"/></object></objectgroup></map>`).paths[0].properties;
  const fromJson = (properties, propertytypes?) =>
    read({ ...patrol, properties, propertytypes }).paths[0].properties;

  it.each([
    ['int', 0],
    ['float', 0],
    ['object', 0],
    ['bool', false],
    ['string', ''],
    ['list', []],
    ['class', {}],
  ])('of type %s are %j when they are blank', (type, a) => {
    expect(fromTmx(`<property name="a" type="${type}" value=""/>`)).toEqual({ a });
    expect(fromJson([{ name: 'a', type, value: '' }])).toEqual({ a });
  });

  it('hold lists in classes in lists, the same from TMX and from either form of JSON', () => {
    const a = { stops: [10, 'gate', { waits: [true] }, [2.5]] };
    const tmx = `<property name="a" type="class"><properties><property name="stops" type="list">
      <item type="int" value="10"/><item value="gate"/>
      <item type="class"><properties><property name="waits" type="list"><item type="bool" value="true"/></property></properties></item>
      <item type="list"><item type="float" value="2.5"/></item></property></properties></property>`;
    const stops = [
      { type: 'int', value: 10 },
      { type: 'string', value: 'gate' },
      { type: 'class', propertytype: 'Stop', value: { waits: [{ type: 'bool', value: true }] } },
      { type: 'list', value: [{ type: 'float', value: 2.5 }] },
    ];
    expect(fromTmx(tmx)).toEqual({ a });
    expect(fromJson([{ name: 'a', type: 'class', value: { stops } }])).toEqual({ a });
    expect(fromJson({ a }, { a: 'class' })).toEqual({ a });
  });

  it('hold a list of bare values, as older JSON has it', () => {
    const a = [10, 20, { type: 'sword', value: 3 }];
    expect(fromJson({ a }, { a: 'list' })).toEqual({ a });
    expect(fromJson([{ name: 'a', type: 'list', value: a }])).toEqual({ a });
  });

  it('may be called __proto__', () => {
    const object = { ...patrol, properties: [{ name: '__proto__', value: { admin: true } }] };
    const { properties } = read(object).paths[0];
    expect([Object.keys(properties), properties.admin]).toEqual([['__proto__'], undefined]);
  });
});

describe('templates', () => {
  const template = `<template><object name="Loop" rotation="90">
    <properties><property name="a" value="1"/><property name="b" value="1"/></properties>
    <polygon points="10,0 30,0"/></object></template>`;
  const copy = { x: 100, y: 50, template: '../t/loop.tx', properties: [{ name: 'b', value: '2' }] };

  it.each(['../t/loop.tx', 'loop.tx'])(
    'are found as %s, and give what is not overridden',
    (name) => {
      const result = read(copy, {}, { templates: { [name]: new TextEncoder().encode(template) } });
      expect(pairs(result)).toEqual([
        [100, 60],
        [100, 80],
      ]);
      expect(result.paths[0]).toMatchObject({
        name: 'Loop',
        closed: true,
        properties: { a: '1', b: '2' },
      });
    },
  );

  it("yield to the object's own shape and rotation", () => {
    const result = read(
      { ...copy, rotation: 0, polyline },
      {},
      { templates: { 'loop.tx': template } },
    );
    expect([pairs(result), result.paths[0].closed]).toEqual([
      [
        [110, 50],
        [130, 50],
      ],
      false,
    ]);
  });

  it('leave an object skipped when they are missing', () => {
    const { paths, skipped } = read({ ...copy, polyline });
    expect(paths).toEqual([]);
    expect(skipped[0].reason).toBe('Its template, "../t/loop.tx", is not in templates.');
  });

  it('are not shared by two paths that end in the same name', () => {
    const map = mapOf([layerOf([copy, { template: 'other/loop.tx' }])]);
    const action = () => readTiled(map, { templates: { 'loop.tx': template } });
    expectFault(action, 'ambiguous-file', /keyed by whole paths/);
  });

  it('are named when they are broken', () => {
    const action = () => read(copy, {}, { templates: { 'loop.tx': '{\n"object":' } });
    expectFault(action, 'invalid-file', /In the template "loop.tx": Line 2: The JSON is broken/);
  });
});

describe('faults', () => {
  it.each([
    [mapOf([layerOf([{ ...patrol, x: 'far' }])]), /Line 8: x must be a finite number; found "far"/],
    [mapOf([layerOf([{ polyline: [{ x: 1 }] }])]), /Line 8: polyline\[0\].y must be/],
    [mapOf([], { orientation: 'spherical' }), /orientation must be .* found "spherical"/],
    [mapOf([], { orientation: 'isometric' }), /tilewidth must be/],
    [mapOf([{ objects: [patrol] }]), /Line 4: A layer's type must be/],
    ['{ "type": "tileset" }', /not a Tiled map: its type is "tileset"/],
    ['<svg/>', /not a Tiled map: its type is "svg"/],
    ['[]', /not a Tiled map: it has no layers/],
  ])('names the cause of fault %#', (file, message) => {
    expectFault(() => readTiled(file), 'invalid-file', message);
  });

  it('refuses bad options', () => {
    expectFault(() => read(patrol, {}, { template: {} }), 'unknown-option', /"template"/);
    expectFault(() => read(patrol, {}, { templates: new Map() }), 'invalid-argument', /templates/);
  });
});
