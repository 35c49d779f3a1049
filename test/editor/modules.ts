// Type-checks and runs exported code as an app would, against the library's source.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { onTestFinished, vi } from 'vitest';

/** Inside the project, so that `rxjs` resolves. */
export function write(code) {
  const folder = resolve(mkdtempSync('.svelte-kit/export-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'main.ts'), code);
  return join(folder, 'main.ts');
}

export function typeErrors(modules) {
  const files = modules.map(write);
  const program = ts.createProgram(files, {
    strict: true,
    noUnusedLocals: true,
    verbatimModuleSyntax: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    paths: { wayline: [resolve('src/lib/index.ts')], 'wayline/*': [resolve('src/lib/*/index.ts')] },
    types: [],
  });
  return files
    .map((file) => program.getSourceFile(file))
    .flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ])
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}

/** Runs a module for some ticks of 10 ms, and gives its exports and what it logged. */
export async function runModule(code, ticks) {
  const logged = [];
  const waiting = new Map();
  let id = 0;
  vi.stubGlobal('requestAnimationFrame', (callback) => (waiting.set(++id, callback), id));
  vi.stubGlobal('cancelAnimationFrame', (handle) => waiting.delete(handle));
  const now = vi.spyOn(performance, 'now').mockReturnValue(1000);
  const log = vi.spyOn(console, 'log').mockImplementation((...values) => logged.push(values));
  try {
    const module = await import(write(code));
    // The first frame only starts the clock.
    for (let tick = 0; tick <= ticks; tick++) {
      const callbacks = [...waiting.values()];
      waiting.clear();
      for (const callback of callbacks) callback(1000 + 10 * tick);
    }
    module.subscription.unsubscribe();
    return { module, logged };
  } finally {
    log.mockRestore();
    now.mockRestore();
    vi.unstubAllGlobals();
  }
}
