import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'node-html-parser';
import { describe, expect, test } from 'vitest';
import { catmullRom } from 'wayline';
import { readApi } from '../../scripts/reference/api.js';
import messages, { messageOf } from '../../scripts/reference/causes.js';
import { library } from '../../scripts/reference/library.js';
import { entryPoints } from '../../scripts/reference/program.js';
import { buildReference } from '../../scripts/reference/reference.js';

const reference = buildReference(library);
const names = reference.groups.flatMap(({ items }) => items.map(({ name }) => name));

/** The library with one more file, exported from its main entry point. */
const libraryWith = (file, text) => ({
  ...library,
  [`${file}.ts`]: text,
  'index.ts': `${library['index.ts']}export * from './${file}.js';`,
});

const sectionOf = async (name, id) =>
  (await reference.page(name)).sections.find(({ heading }) => heading?.id === id);
const htmlOf = (page) => page.html + page.sections.map(({ html = '' }) => html).join('');

describe('pages', () => {
  test('every value that an entry point exports has one', async () => {
    expect(entryPoints().map(([entry]) => entry)).toContain('wayline/formats');
    for (const [, file] of entryPoints()) {
      const exported = Object.keys(await import(/* @vite-ignore */ `../../src/lib/${file}`));
      expect(names).toEqual(expect.arrayContaining(exported));
    }
  });

  test('every type has one, or a heading on another', async () => {
    const pages = await Promise.all(names.map(reference.page));
    const ids = pages.flatMap(({ sections }) => sections.map(({ heading }) => heading?.id));
    expect([...names, ...ids]).toEqual(expect.arrayContaining([...readApi(library).keys()]));
  });

  test('no two differ only by case', async () => {
    expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(names.length);
    expect(await reference.page('Walk')).toBeUndefined();
    expect(await sectionOf('walk', 'Walk')).toBeDefined();
    expect(htmlOf(await reference.page('facing38'))).toContain('href="../facing/#Facing"');

    const twin = libraryWith('twin', '/** A twin. */ export interface POSE {}');
    expect(() => buildReference(twin)).toThrow('would differ only by case');
  });

  test('options fold in both sides of a union, and what they inherit', async () => {
    const { rows } = (await sectionOf('arcLength', 'options')).table;
    const row = (name) => rows.find((one) => one.name === name);
    expect(rows.map(({ name }) => name)).toEqual(
      expect.arrayContaining(['speed', 'duration', 'easing', 'repeat', 'wheelbase']),
    );
    expect(row('speed')).toMatchObject({ fallback: '220', mark: undefined });
    expect(parse(row('speed').type).text).toBe('Live<number>');
    expect(parse(row('repeat').type).text).toBe("'loop' | 'pingPong'");
    expect(row('duration').mark).toBeUndefined();
    expect((await sectionOf('facing', 'options')).table.rows[0].mark).toBe('required');
  });

  test("a result's fields start with those it inherits", async () => {
    const { sections } = await reference.page('arcLength');
    const { rows } = sections.find(({ table }) => table?.label === 'Field').table;
    expect(rows.slice(0, 4).map(({ name }) => name)).toEqual(['x', 'y', 'heading', 'distance']);
  });

  test('overloads are shown, and their implementation is not', async () => {
    const text = parse(htmlOf(await reference.page('followAtDistance')), {
      blockTextElements: {},
    }).text;
    expect(text.match(/function followAtDistance/g)).toHaveLength(2);
  });

  test('markup in a comment stays text', async () => {
    const text = '/** A tag. Takes <b>bold</b> or `<i>`. */ export function tag(): void {}';
    const { html } = await buildReference(libraryWith('tag', text)).page('tag');
    expect(parse(html).querySelector('p').text).toBe('Takes <b>bold</b> or <i>.');
  });
});

describe('the build fails on', () => {
  test.for([
    ['a function', 'export function bare(): void {}', 'bare'],
    ['a type', 'export type Bare = number;', 'Bare'],
    ['a field', '/** A. */ export interface A { bare: 1 }', 'A.bare'],
    ['a method', '/** A. */ export class A { bare(): void {} }', 'A.bare'],
    ['a constructor', '/** A. */ export class A { constructor() {} }', 'new A'],
    [
      'an inherited field',
      'interface B { b: 1 }\n/** A. */ export interface A extends B {}',
      'A.b',
    ],
    ['a field of a union', '/** A. */ export type A = number | { bare: 1 };', 'A.bare'],
    ['a nested field', '/** A. */ export interface A {\n/** B. */ b: { c: 1 } }', 'A.b.c'],
    [
      'an overload',
      '/** F. */ export function f(a: 1): void; export function f(): void; export function f() {}',
      'f',
    ],
  ])('%s with no doc comment', ([, text, gap]) => {
    expect(() => buildReference(libraryWith('extra', text))).toThrow(
      `These need a doc comment:\n  ${gap} in src/lib/extra.ts`,
    );
  });

  test.for(['sources', 'operators'])('a function in %s with no live example', async (folder) => {
    const sources = libraryWith(`${folder}/new`, '/** New. */ export function newOne(): void {}');
    await expect(buildReference(sources).page('newOne')).rejects.toThrow(
      'content/examples/reference/new-one.svelte',
    );
  });

  test('an operator with no marble diagram', async () => {
    // Moved among the operators, a source has an example and lacks only a diagram.
    const sources = {
      ...library,
      'operators/svg-path.ts': library['sources/svg-path.ts'],
      'index.ts': library['index.ts'].replace('sources/svg-path', 'operators/svg-path'),
    };
    await expect(buildReference(sources).page('svgPath')).rejects.toThrow('needs a marble diagram');
  });
});

test('a marble diagram shows what the operator emitted, and when', async () => {
  const { lanes, html } = (await reference.page('arcLength')).diagram;
  // 100 units a second along 110 units, in ticks of 250, 250, 500 and 250 ms.
  expect(lanes.at(-1).marbles.map(({ time, kind, lines }) => [time, lines[0] ?? kind])).toEqual([
    [0, '0'],
    [1, '25'],
    [2, '50'],
    [3, '100'],
    [4, '110'],
    [4, 'complete'],
  ]);
  expect(html).toContain('arcLength');
});

describe('the page of errors', () => {
  const codes = readApi(library)
    .get('WaylineErrorCode')
    .choices.match(/[a-z-]+/g);
  const sections = readFileSync('content/errors.md', 'utf8').split(/^## /m).slice(1);

  test('has every code, with a call that causes it, its message and a fix', () => {
    expect(sections.map((text) => text.split('`')[1]).sort()).toEqual(codes.toSorted());
    expect(readdirSync('content/snippets/errors')).toHaveLength(codes.length);
    for (const text of sections) {
      const code = text.split('`')[1];
      expect(text).toContain(`file=content/snippets/errors/${code}.ts`);
      expect(text).toContain(`<Thrown code="${code}" />`);
      expect(text).toContain('**Fix:**');
      expect(messages[code]).toMatch(/\w/);
    }
  });

  test('refuses a call that causes another error, or none', async () => {
    await expect(messageOf('invalid-tick', async () => catmullRom([]))).rejects.toThrow(
      'must cause that error',
    );
    await expect(messageOf('invalid-tick', async () => {})).rejects.toThrow('found no error');
  });
});
