import { describe, fail } from '../../core/errors.js';
import { fault, within } from '../faults.js';
import { openFile } from '../open-file.js';
import { decode } from '../text/decode.js';
import { isFields, parseJson, type Fields, type Tree } from '../text/json.js';
import type { FileContent } from '../types.js';
import { propertiesOf } from './properties.js';
import { parseTmx } from './tmx.js';

/** The object that a template holds. */
export interface Template {
  object: Fields;
  /** How many characters each use adds to the map. */
  size: number;
}

export function parseMap(file: FileContent): Tree & { root: Fields } {
  const { text, json } = openFile(file, 'readTiled');
  const { root, lines } = json ?? parseEither(text);
  // Maps before Tiled 1.0 have no type.
  if (isFields(root) && (root.type ?? 'map') === 'map' && root.layers) return { root, lines };
  const found = isFields(root) && root.type !== 'map' && root.type;
  const detail = found ? `its type is ${describe(found)}` : 'it has no layers';
  return fault(lines.get(root) ?? 1, `The file is not a Tiled map: ${detail}.`);
}

/** Finds templates by the path that a map gives, or else by file name, and parses each once. */
export function templateFinder(
  files: Readonly<Record<string, FileContent>>,
): (path: string) => Template | undefined {
  const isRecord = Object.prototype.toString.call(files) === '[object Object]';
  if (!isRecord) fail('templates', 'an object that holds files by name', files);
  const parsed = new Map<string, Template>();
  /** The first path that each file name stood for. */
  const paths = new Map<string, string>();

  return (path) => {
    const name = Object.hasOwn(files, path) ? path : (path.split(/[/\\]/).pop() as string);
    if (!Object.hasOwn(files, name)) return undefined;
    const first = paths.get(name) ?? path;
    if (first !== path) {
      const expected = `keyed by whole paths, as the map uses both ${describe(first)} and ${describe(path)}`;
      fail('templates', expected, name, 'ambiguous-file');
    }
    paths.set(name, path);
    if (!parsed.has(name)) {
      const read = (): Template => parseTemplate(files[name]);
      parsed.set(name, within(`In the template ${describe(name)}`, read));
    }
    return parsed.get(name);
  };
}

function parseTemplate(file: FileContent): Template {
  const text = decode(file);
  const { root } = parseEither(text);
  if (!isFields(root) || !isFields(root.object)) fault(1, 'The file holds no object.');
  // A faulty property is the template's, and should be reported as such.
  propertiesOf(root.object);
  return { object: root.object, size: JSON.stringify(root.object).length };
}

function parseEither(text: string): Tree {
  return text.trimStart().startsWith('<') ? parseTmx(text) : parseJson(text);
}
