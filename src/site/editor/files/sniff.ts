import { FORMAT } from './save-schema.js';

export type Format = 'save' | 'board' | 'tiled' | 'svg' | 'pathData' | 'points';

/** Tells a format from the text, since pasted text has no name and `.json` says little. */
export function formatOf(text: string): Format {
  const start = text.trimStart();
  if (start.startsWith('<')) return /<(svg|map)[\s>]/.exec(start)?.[1] === 'map' ? 'tiled' : 'svg';
  if (/^m\s*[-+.\d]/i.test(start) && !/[^-+.,\d\smlhvcsqtaze]/i.test(start)) return 'pathData';
  if (!start.startsWith('{')) return 'points';

  const has = fieldsOf(start);
  if (has('format') && start.includes(`"${FORMAT}"`)) return 'save';
  if (has('branches') || has('segments')) return 'board';
  return has('layers') || has('tilesets') || has('tiledversion') ? 'tiled' : 'points';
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
