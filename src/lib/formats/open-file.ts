import { describe } from '../core/errors.js';
import { fault } from './faults.js';
import { headOf, identify, JSON_LINES, type Format, type Reader } from './identify.js';
import { decode } from './text/decode.js';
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

const WANTED: Record<Reader, string> = {
  readSvg: 'SVG',
  readTiled: 'a Tiled map',
  readPoints: 'a list of points',
  readTracks: 'a track',
  readBoard: 'a board file',
};

/** Decodes a file, and refuses one that is in a format that `reader` does not take, by its name. */
export function openFile(file: FileContent, reader: Reader): OpenFile {
  // Numbers are the same in every code page, so in a table a wrong guess can only garble a name.
  const takesTables = reader === 'readPoints' || reader === 'readTracks';
  const text = decode(file, takesTables ? 'windows-1252' : undefined);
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
