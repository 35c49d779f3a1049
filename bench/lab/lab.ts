import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { Browser } from 'playwright-core';
import { bundle } from '../../scripts/bundle.js';
import type { Lab } from '../suite.js';

const run = promisify(execFile);

/** Points `wayline` and its other entry points at the package that is built in `root`. */
function aliasesFor(root: string): Record<string, string> {
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const entries = Object.entries<{ default?: string }>(manifest.exports);
  return Object.fromEntries(
    entries.flatMap(([name, { default: file }]) =>
      file ? [[posix.join('wayline', name), join(root, file)]] : [],
    ),
  );
}

/** A lab for the version in `root`, which keeps its files under `scratch`. */
export function openLab(root: string, scratch: string, browser: Browser): Lab {
  const folder = mkdtempSync(join(scratch, 'lab-'));
  const alias = aliasesFor(root);
  const scripts = new Map<string, string>();

  /** A file that defines `trial(values)`, with only the code that this export needs. */
  function scriptFor(module: URL, name: string, platform: 'node' | 'browser'): string {
    const key = `${platform} ${module} ${name}`;
    const known = scripts.get(key);
    if (known) return known;

    const contents = `import { ${name} as run } from ${JSON.stringify(fileURLToPath(module))};
      globalThis.trial = async (values) => run(...values);`;
    const stdin = { contents, resolveDir: process.cwd() };
    const file = join(folder, `${scripts.size}.cjs`);
    const code = bundle({
      stdin,
      alias,
      platform,
      format: 'iife',
      minify: true,
      logLevel: 'silent',
    });
    writeFileSync(file, code);
    scripts.set(key, file);
    return file;
  }

  const onPage: Lab['onPage'] = async (trial) => {
    // Each page has a context of its own, and so a process of its own.
    const page = await browser.newPage();
    try {
      return await trial(page);
    } finally {
      await page.close();
    }
  };

  return {
    root,
    onPage,
    async inNode(module, name, ...values) {
      const script = scriptFor(module, name, 'node');
      const call = `trial(${JSON.stringify(values)}).then(console.log)`;
      const words = ['--expose-gc', '--require', script, '--eval', call];
      const { stdout } = await run(process.execPath, words);
      return parseFloat(stdout);
    },
    inChromium: (module, name, ...values) =>
      onPage(async (page) => {
        await page.addScriptTag({ path: scriptFor(module, name, 'browser') });
        return page.evaluate<number>(`trial(${JSON.stringify(values)})`);
      }),
  };
}
