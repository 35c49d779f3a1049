import { buildSync, type BuildOptions } from 'esbuild';

/** Bundles as an app's build would, with `wayline` resolved through its exports to `dist`. */
export function bundle(options: BuildOptions): string {
  const { outputFiles } = buildSync({
    bundle: true,
    format: 'esm',
    logLevel: 'error',
    // Keeps out the project's own alias from `wayline` to the source.
    tsconfigRaw: {},
    ...options,
    write: false,
  });
  return outputFiles[0].text;
}
