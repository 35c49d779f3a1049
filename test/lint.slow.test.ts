// The project's own lint rules, each shown to fire. A rule that is set up wrongly is silent.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ESLint } from 'eslint';
import { expect, onTestFinished, test } from 'vitest';

const eslint = new ESLint({ ignore: false });
const rulesOf = ([{ messages }]) => messages.map(({ ruleId }) => ruleId);
const broken = async (filePath, code) => rulesOf(await eslint.lintText(code, { filePath }));

test.for([
  ['src/lib/a.ts', 'if ((a.b = 1)) f();', 'no-restricted-syntax'],
  ['src/lib/a.ts', 'f(() => (a.b = 1));', 'no-restricted-syntax'],
  ['src/site/a.ts', 'a.b = a.c = 1;', 'no-restricted-syntax'],
  ['src/site/A.svelte', '<p>{f((a.b += 1))}</p>', 'no-restricted-syntax'],
  ['test/a.ts', 'a.b = void f();', 'no-void'],
])('in %s, %s is refused', async ([file, code, rule]) => {
  expect(await broken(file, code)).toContain(rule);
});

test('a statement, the head of a loop and a handler of the site may assign', async () => {
  expect(await broken('src/lib/a.ts', 'a.b = 1; for (a.b = 0; a.b < 9; a.b += 2) f();')).toEqual(
    [],
  );
  expect(await broken('src/site/a.ts', 'f(() => (a.b = 1));')).toEqual([]);
});

test.for([
  ['core/a.ts', 'rxjs'],
  ['core/a.ts', '../geo/index.js'],
  ['index.ts', './geo/index.js'],
  ['index.ts', './3d/index.js'],
  ['operators/a.ts', 'geographiclib-geodesic'],
  ['formats/a.ts', '../geo/index.js'],
  ['geo/a.ts', '../3d/index.js'],
  ['geo/a.ts', '../formats/index.js'],
  ['3d/a.ts', 'three'],
  ['3d/a.ts', '../dom/index.js'],
])('src/lib/%s may not import %s', async ([file, source]) => {
  expect(await broken(`src/lib/${file}`, `import '${source}';`)).toContain('no-restricted-imports');
});

test.for([
  [
    'values',
    (name, other) => `import { ${other} } from './${other}.js'; export const ${name} = [${other}];`,
  ],
  [
    'types',
    (name, other) =>
      `import type { ${other} } from './${other}.js'; export type ${name} = [${other}];`,
  ],
])('a cycle of %s is refused', async ([, code]) => {
  mkdirSync('.svelte-kit', { recursive: true });
  const folder = mkdtempSync('.svelte-kit/cycle-');
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'a.ts'), code('a', 'b'));
  writeFileSync(join(folder, 'b.ts'), code('b', 'c'));
  writeFileSync(join(folder, 'c.ts'), code('c', 'a'));

  expect(rulesOf(await eslint.lintFiles(join(folder, 'a.ts')))).toEqual(['import-x/no-cycle']);
});
