import { FORMAT } from './save-schema.js';

export type Format = 'save' | 'board' | 'tiled' | 'svg' | 'pathData' | 'points';

/** Tells a format from the text, since pasted text has no name and `.json` says little. */
export function formatOf(text: string): Format {
  const start = text.trimStart();
  if (start.startsWith('<')) {
    const root = /<(svg|map|template|tileset)[\s>]/.exec(start)?.[1] ?? 'svg';
    return root === 'svg' ? 'svg' : 'tiled';
  }
  if (/^m\s*[-+.\d]/i.test(start) && !/[^-+.,\d\smlhvcsqtaze]/i.test(start)) return 'pathData';
  if (!start.startsWith('{')) return 'points';

  const has = fieldsOf(start);
  if (has('format') && start.includes(`"${FORMAT}"`)) return 'save';
  if (has('branches') || has('segments')) return 'board';
  // A template by itself goes to the Tiled reader too, which says that it is not a map.
  const isTemplate = has('object') && start.includes('"template"');
  return isTemplate || ['layers', 'tilesets', 'tiledversion'].some(has) ? 'tiled' : 'points';
}

function fieldsOf(json: string): (name: string) => boolean {
  try {
    const root = JSON.parse(json);
    return (name) => Object.hasOwn(root, name);
  } catch {
    // A broken file still goes to the reader that can best say what is wrong with it.
    return (name) => json.includes(`"${name}"`);
  }
}
