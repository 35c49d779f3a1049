import { parse } from 'node-html-parser';
import { describe, expect, test } from 'vitest';
import { compilePage } from '../../scripts/site/markdown.js';
import { readSource } from '../../scripts/site/source.js';
import { arrange } from '$site/manual/contents.js';
import { buildIndex, openIndex } from '$site/search/engine.js';
import { readPassages } from '$site/search/passages.js';

const page = (section, order, body = '') =>
  `---\ntitle: Page ${order}\ndescription: About it.\nsection: ${section}\norder: ${order}\n---\n\n${body}\n`;
const compile = (body) => compilePage(page('Start', 1, body), 'a.md');

describe('the contents', () => {
  test('follow the order of sections, then of pages', () => {
    const nav = arrange({
      '/c.md': page('Guides', 10),
      '/b.md': page('Guides', 9),
      '/a.md': page('Start', 50),
    });

    expect(nav.map(({ title, links }) => [title, ...links.map(({ route }) => route)])).toEqual([
      ['Start', '/docs/a/'],
      ['Guides', '/docs/b/', '/docs/c/'],
    ]);
  });

  test('name the page whose front matter is at fault', () => {
    expect(() => arrange({ '/a.md': page('Guide', 1) })).toThrow(/a\.md needs a section/);
    expect(() => arrange({ '/a.md': 'Text.' })).toThrow(/a\.md needs a title/);
  });
});

describe('a page', () => {
  test('gives each heading an anchor of its own', async () => {
    const code = await compile('## The `pose`\n\n### The pose');

    expect(code).toContain('<h2 id="the-pose">');
    expect(code).toContain('{"id":"the-pose-1","text":"The pose","level":3}');
  });

  test('links from the root by a relative address, and leaves other hosts alone', async () => {
    const code = await compile('[a](/reference/) [b](//example.com/)');

    expect(code).toContain('href="../../reference/"');
    expect(code).toContain('href="//example.com/"');
  });

  test('imports the examples that it runs, and not those that it quotes', async () => {
    const code = await compile(
      '<Example name="a" />\n\n`<Example name="b" />`\n\n```html\n<Example name="c" />\n```',
    );

    expect(code.match(/virtual:example\/\w+/g)).toEqual(['virtual:example/a']);
  });

  test('can show one region of a file, unindented', () => {
    const file = 'content/examples/home/spline.svelte';

    expect(readSource(file, 'pipe')).toMatch(/^const path = .*\nconst enemy = .*;$/);
    expect(readSource(file)).not.toContain('#region');
    expect(() => readSource(file, 'pip')).toThrow('no region named "pip"');
  });
});

describe('search', () => {
  const html = `<nav>Menu</nav><main><h1>arcLength</h1><p>Travels a <code>Path</code>.</p><pre>hidden</pre>
    <h2 id="options">Options</h2><table><tr><td>speed</td><td>Units a second</td></tr></table></main>`;
  const passages = readPassages('/reference/arcLength/', parse(html));
  const search = openIndex(JSON.parse(JSON.stringify(buildIndex(passages))));

  test('reads the prose under each heading', () => {
    expect(passages.map(({ id, text }) => [id, text])).toEqual([
      ['/reference/arcLength/', 'Travels a Path.'],
      ['/reference/arcLength/#options', 'speed Units a second'],
    ]);
  });

  test.for(['arcLength()', 'arc length', 'arcl', 'arclenght'])('finds a name from %s', (query) => {
    expect(search(query)[0].id).toBe('/reference/arcLength/');
  });

  test('marks what matched', () => {
    expect(search('unit')[0].excerpt).toEqual(['speed ', 'Units', ' a second']);
  });
});
