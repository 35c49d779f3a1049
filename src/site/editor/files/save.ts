import { writeBoard } from 'wayline/formats';
import { curveOf } from '../model/curve.js';
import { layRoads } from '../model/roads.js';
import type { Work } from '../model/types.js';
import { hasPoints } from '../model/work.js';
import { migrate } from './migrate.js';
import { FORMAT, saveV1, saveV2, VERSION } from './save-schema.js';
import { faultAt, parsed } from './validate.js';
import { FileError, messageOf, textOf } from './text.js';

const SAVE = 'The save';

export function writeSave(work: Work): string {
  // The images come last, so that the rest can be read in a text editor.
  const { images, ...rest } = work;
  return `${JSON.stringify({ format: FORMAT, version: VERSION, ...rest, images })}\n`;
}

/** Reads a save of any version, or throws a `FileError`. The browser's store gives its `images` apart. */
export function readSave(content: string | Uint8Array, images?: unknown): Work {
  const text = textOf(content, true);
  const root = about('The save is not valid JSON', () => JSON.parse(text));
  const { format, version, ...fields } = root ?? {};
  if (format !== FORMAT) {
    throw new FileError(`This is not a save from the editor: it has no "format": "${FORMAT}".`);
  }
  if (Number.isInteger(version) && version > VERSION) {
    throw new FileError(
      `The save is version ${version}, from a newer editor; this one reads up to version ${VERSION}. Reload the page to get the newest editor.`,
    );
  }
  const whole = images ? { ...fields, images } : fields;
  if (version === 1) return checked(migrate(parsed(SAVE, saveV1, whole)));
  if (version !== VERSION) damaged('version', `Expected 1 or ${VERSION}`);
  return checked(parsed(SAVE, saveV2, whole));
}

function damaged(place: string, problem: string): never {
  throw faultAt(SAVE, place, problem);
}

function about<T>(what: string, attempt: () => T): T {
  try {
    return attempt();
  } catch (error) {
    throw new FileError(`${what}: ${messageOf(error)}`, { cause: error });
  }
}

/** Checks what a schema cannot, and that the library takes every shape. */
function checked(work: Work): Work {
  const { paths, board, sprite, seats } = work;
  const { frames } = sprite;
  if (sprite.columns > frames) damaged('sprite.columns', `Expected at most ${frames}`);
  for (const [at, { offset, inFront }] of seats.entries()) {
    if (offset.length !== frames) {
      damaged(`seats[${at}].offset`, `Expected ${frames} points, one for each frame`);
    }
    if (inFront?.some((frame) => frame >= frames)) {
      damaged(`seats[${at}].inFront`, `Expected frames from 0 to ${frames - 1}`);
    }
  }
  for (const [at, path] of paths.entries()) {
    if (hasPoints(path)) about(`The save is damaged at paths[${at}]`, () => curveOf(path));
  }
  if (board.branches.length || board.segments.length) {
    about("The save's board is damaged", () => [writeBoard(board), layRoads(board)]);
  }
  return work;
}
