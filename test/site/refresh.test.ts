import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { findSnippets } from '../../scripts/snippets/find.js';
import { refreshCopies } from '../../scripts/snippets/refresh.js';

const folder = mkdtempSync(join(tmpdir(), 'refresh-'));
afterAll(() => rmSync(folder, { recursive: true }));

function source(name, text) {
  writeFileSync(join(folder, name), text);
  return `file="${join(folder, name)}"`;
}
const block = (info, code) => ['```' + info, code, '```'].join('\n');

test('stale copies of a file and of a region are replaced, and nothing else changes', () => {
  const file = source('a.ts', "a('$&');\n// #region part\nb();\n// #endregion\n");
  const page = (whole, part) =>
    [
      '---\ntitle:   Odd\n---',
      block(`ts ${file} title="a.ts"`, whole),
      block('ts', 'mine();'),
      block(`ts ${file} region=part`, part),
      'The *end*.\n',
    ].join('\n\n');

  expect(refreshCopies(page('old();', ''))).toBe(page("a('$&');\nb();", 'b();'));
});

test.for([
  ['a list', '1. ', '   '],
  ['a quotation', '> ', '> '],
])('a copy in %s, of a file that holds a fence, passes the check', ([, first, margin]) => {
  const file = source('b.md', '```sh\n\n  ls\n```\n');
  const stale = first + block(`md ${file}`, 'old').replaceAll('\n', `\n${margin}`);

  expect(() => findSnippets(stale)).toThrow(/differs from/);
  expect(findSnippets(refreshCopies(stale))).toEqual([]);
});

test('a copy of a region that is gone is an error', () => {
  const page = block(`ts ${source('c.ts', 'c();')} region=gone`, 'c();');
  expect(() => refreshCopies(page)).toThrow(/no region named "gone"/);
});
