import { readFileSync } from 'node:fs';

const MARKER = /^\s*(?:\/\/|<!--) #(region|endregion)\b ?([\w-]*)/;

/** A file's text, or just its lines between `// #region name` and `// #endregion`. */
export function readSource(file: string, region?: string): string {
  let lines = readFileSync(file, 'utf8').split('\n');
  if (region) {
    const start = lines.findIndex((line) => MARKER.exec(line)?.[2] === region);
    const end = lines.findIndex((line, i) => i > start && MARKER.exec(line)?.[1] === 'endregion');
    if (start < 0 || end < 0) throw new Error(`${file} has no region named "${region}".`);
    const indent = lines[start].search(/\S/);
    lines = lines.slice(start, end).map((line) => line.slice(indent));
  }
  return lines.filter((line) => !MARKER.test(line)).join('\n');
}

/** The settings after a code fence's language, as in ```ts file=a.ts title="A file". */
export function fenceSettings(meta?: string | null): Record<string, string | undefined> {
  const pairs = [...(meta ?? '').matchAll(/(\w+)=(?:"([^"]*)"|(\S+))/g)];
  return Object.fromEntries(pairs.map(([, name, quoted, bare]) => [name, quoted ?? bare]));
}
