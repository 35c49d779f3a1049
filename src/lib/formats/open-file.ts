import { describe } from '../core/errors.js';
import { fault } from './faults.js';
import {
  GEOJSON,
  GPX,
  KML,
  headOf,
  identify,
  JSON_LINES,
  type Format,
  type Reader,
} from './identify.js';
import { decode, isNotUtf8 } from './text/decode.js';
import { prologOf } from './text/entities.js';
import { parseJson, type Tree } from './text/json.js';
import type { FileContent } from './types.js';

export interface OpenFile {
  text: string;
  /** Its content, if it is JSON. */
  json: Tree | undefined;
  /** Undefined if it looks like nothing that is known. */
  format: Format | undefined;
}

/** Not a title such as `[Track]`. JSON under a comment or a fence is broken, and is told so. */
const JSON_START = /^\s*(?:(?:\/\/|```).*\n\s*){0,20}(\{|\[\s*([[\]{"]|[-\d.]+\s*,|null|$))/;

/** The formats whose tracks have names. */
const NAMED: unknown[] = [GPX, KML, GEOJSON];

const WANTED: Record<Reader, string> = {
  readSvg: 'SVG',
  readTiled: 'a Tiled map',
  readPoints: 'a list of points',
  readTracks: 'a track',
  readBoard: 'a board file',
};

/** Decodes a file, and refuses one that is in a format that `reader` does not take, by its name. */
export function openFile(file: FileContent, reader: Reader): OpenFile {
  try {
    return open(decode(file), reader);
  } catch (error) {
    const takesTables = reader === 'readPoints' || reader === 'readTracks';
    if (!takesTables || !isNotUtf8(error)) throw error;
    // Numbers are the same in every code page, so a guess will do where no name is given back.
    const guessed = open(decode(file, 'windows-1252'), reader);
    if (reader === 'readTracks' && NAMED.includes(guessed.format)) throw error;
    return guessed;
  }
}

function open(text: string, reader: Reader): OpenFile {
  const isJson = JSON_START.test(text) && !JSON_LINES.test(headOf(text));
  const json = isJson ? parseJson(text, reader === 'readBoard') : undefined;
  const format = identify(text, json);
  if (format && !format.readers.includes(reader)) {
    const advice = format.advice ?? `Read it with ${format.readers[0]}.`;
    // Tiled calls the root of a file its type.
    const root = reader === 'readTiled' && headOf(text).startsWith('<') ? prologOf(text).root : '';
    const clue = root && `its type is ${describe(root)}, so `;
    fault(1, `The file is not ${WANTED[reader]}: ${clue}it is ${format.name}. ${advice}`);
  }
  return { text, json, format };
}
