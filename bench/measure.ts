import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundle } from '../scripts/bundle.js';
import { launchChromium } from '../test/browser/support/chromium.js';

/** Runs trials, each in a new process, so that none inherits another's compiled code or garbage. */
export interface Lab {
  inNode(trial: string, name: string, size: number): number;
  inChromium(scene: string, count: number): Promise<number>;
  chromiumVersion: string;
}

export function openLab(): Lab {
  const folder = mkdtempSync(join(tmpdir(), 'wayline-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  const worker = join(folder, 'worker.mjs');
  writeFileSync(
    worker,
    bundle({ entryPoints: ['bench/worker.ts'], platform: 'node', minify: true }),
  );
  const script = bundle({ entryPoints: ['bench/page.ts'], format: 'iife', minify: true });

  return {
    chromiumVersion: '',
    inNode: (trial, name, size) =>
      Number(execFileSync(process.execPath, ['--expose-gc', worker, trial, name, `${size}`])),
    async inChromium(scene, count) {
      const browser = await launchChromium();
      try {
        this.chromiumVersion = browser.version();
        const page = await browser.newPage();
        await page.addScriptTag({ content: script });
        return await page.evaluate<number>(`frame(${JSON.stringify(scene)}, ${count})`);
      } finally {
        await browser.close();
      }
    },
  };
}
