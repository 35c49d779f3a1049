import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, inject } from 'vitest';
import { run } from './run.js';

/** A package at the version that this checkout uses, so that a release elsewhere breaks no test. */
export function pinned(name: string): string {
  const { version } = JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8'));
  return `${name}@${version}`;
}

/** Gives a test file an empty project outside the checkout, with Wayline and the packages named. */
export function useProject(...packages: string[]) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'wayline-app-')));
  const project = {
    folder,
    path: (file: string) => join(folder, file),
    write: (file: string, text: string) => writeFileSync(project.path(file), text),
    run: (command: string) => run(command, folder),

    /** Peers are never added unasked, so that a test can see what needs them. */
    install(...specs: string[]) {
      const quoted = specs.map((spec) => `"${spec}"`).join(' ');
      project.run(`npm install --prefer-offline --legacy-peer-deps --no-audit ${quoted}`);
    },

    /** What the strictest compiler says of some files. */
    typeCheck(files: string, module = 'nodenext') {
      const tsc = resolve('node_modules/typescript/bin/tsc');
      const flags = `--strict --exactOptionalPropertyTypes --module ${module} --target es2022`;
      return project.run(`node "${tsc}" ${files} --noEmit ${flags}`);
    },
  };

  beforeAll(() => {
    project.write('package.json', '{ "private": true }');
    project.install(process.env.WAYLINE_FROM ?? inject('tarball'), ...packages);
  });
  afterAll(() => rmSync(folder, { recursive: true }));
  return project;
}
