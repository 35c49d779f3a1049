import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { checkSnippets } from '../../scripts/snippets/check.js';

const block = (info, code = '') => `\`\`\`${info}\n${code}\n\`\`\`\n`;

test('each faulty code block is reported at its own line, and sound ones pass', () => {
  const files = {
    'sound.md': [
      block('ts title="error.ts"', "export { WaylineError } from 'wayline';"),
      '<!-- given declare const thrown: unknown; -->\n',
      block('ts', "import { WaylineError } from './error.js';\nthrown instanceof WaylineError;"),
      '<!-- given const pose = { x: 1 }; -->\n',
      block('svelte', '<p>{pose.x}</p>'),
      block('text file=LICENSE', readFileSync('LICENSE', 'utf8').trimEnd()),
      block('sh', 'npm start'),
    ].join('\n'),
    'import.md': `Text.\n\n${block('ts', "import { nothing } from 'wayline';")}`,
    'markup.md': block('svelte', '<script lang="ts">\n  const a = 1;\n</script>\n{a.b}'),
    'plain.md': block('js', 'Math.nothing();'),
    'vue.md': block('vue', '<script setup lang="ts">\nconst a: string = 1;\n</script>\n<p />'),
    'unnamed.md': block('', 'a'),
    'missing.md': block('ts file=no/such/file.ts'),
    'stale.md': block('text file=LICENSE', 'An older text.'),
    'comment.ts': '/**\n * @example\n * ```ts\n * const a: string = 1;\n * ```\n */\nexport {};',
  };
  const folder = mkdtempSync(join(tmpdir(), 'snippets-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);

  const { faults } = checkSnippets(Object.keys(files).map((name) => join(folder, name)));

  expect(faults.map((fault) => fault.replace(folder + sep, '').split(': ')[0]).sort()).toEqual([
    'comment.ts:4',
    'import.md:4',
    'markup.md:5',
    'missing.md',
    'plain.md:2',
    'stale.md',
    'unnamed.md',
    'vue.md:3',
  ]);
});
