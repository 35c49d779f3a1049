import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';

/** The text of each file of the library, by its path from src/lib. */
export type Sources = Record<string, string>;

export const LIBRARY = `${resolve('src/lib').replaceAll('\\', '/')}/`;

/** Each entry point that the package publishes, with the file of its source. */
export function entryPoints(): [entry: string, file: string][] {
  const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  return Object.entries<{ types?: string }>(exports).flatMap(([path, { types }]) =>
    types ? [[name + path.slice(1), types.replace(/^\.\/dist\/(.*)\.d\.ts$/, '$1.ts')]] : [],
  );
}

/**
 * Parses and binds the library. Types are shown as they are written and never checked, so other
 * packages and the DOM are left out, which makes this several times quicker.
 */
export function parseLibrary(sources: Sources): ts.Program {
  const options = { noResolve: true, types: [], lib: ['lib.es5.d.ts'], strict: true };
  const host = ts.createCompilerHost(options, true);
  const read = (file: string): string | undefined =>
    file.startsWith(LIBRARY) ? sources[file.slice(LIBRARY.length)] : ts.sys.readFile(file);
  host.readFile = read;
  host.fileExists = (file) => read(file) !== undefined;
  const files = Object.keys(sources).map((file) => LIBRARY + file);
  return ts.createProgram(files, options, host);
}
