import { isOwnList, objectsIn } from './point-list.js';
import { FORMAT } from './save-schema.js';

export type Format =
  'save' | 'board' | 'tiled' | 'svg' | 'pathData' | 'tracks' | 'code' | 'ownPoints' | 'points';

const XML_FORMATS: Record<string, Format> = { svg: 'svg', gpx: 'tracks', kml: 'tracks' };
const GEOJSON_TYPE =
  /"type"\s*:\s*"(Feature|(Feature|Geometry)Collection|(Multi)?(LineString|Polygon))"/;

/** Tells a format from the text, since pasted text has no name and `.json` says little. */
export function formatOf(text: string): Format {
  const start = text.trimStart();
  if (start.startsWith('<')) {
    const root = /<(?:\w+:)?(svg|gpx|kml|map|template|tileset)[\s/>]/.exec(start)?.[1] ?? 'svg';
    return XML_FORMATS[root] ?? 'tiled';
  }
  if (/^m\s*[-+.\d]/i.test(start) && !/[^-+.,\d\smlhvcsqtaze]/i.test(start)) return 'pathData';
  if (/^import\s*\{/.test(start)) return 'code';
  if (start.startsWith('[') && isOwnList(objectsIn(start) ?? [])) return 'ownPoints';
  if (!start.startsWith('{')) return 'points';

  const has = fieldsOf(start);
  if (has('format') && start.includes(`"${FORMAT}"`)) return 'save';
  if (has('branches') || has('segments')) return 'board';
  // A template by itself goes to the Tiled reader too, which says that it is not a map.
  const isTemplate = has('object') && start.includes('"template"');
  if (isTemplate || ['layers', 'tilesets', 'tiledversion'].some(has)) return 'tiled';
  return has('type') && GEOJSON_TYPE.test(start) ? 'tracks' : 'points';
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
