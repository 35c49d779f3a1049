import * as v from 'valibot';
import { FileError } from './text.js';

const MAX_MESSAGE = 160;

/** `what` begins the message, as in `The save`. */
export function faultAt(what: string, place: string, problem: string): FileError {
  return new FileError(`${what} is damaged at ${place}. ${problem}.`);
}

/** A value that fits a schema, or else a `FileError` that names the first place that does not. */
export function parsed<Schema extends v.GenericSchema>(
  what: string,
  schema: Schema,
  value: unknown,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const place = v.getDotPath(issue)?.replace(/(?:^|\.)(\d+)/g, '[$1]') ?? 'its top';
  throw faultAt(what, place, problemOf(issue));
}

function problemOf({ type, expected, received, message }: v.BaseIssue<unknown>): string {
  if (type === 'strict_object' && expected === 'never') return 'The format has no such field';
  if (received === 'undefined') return 'It is missing';
  return message.length > MAX_MESSAGE ? `${message.slice(0, MAX_MESSAGE)}…` : message;
}
