/** A file that the editor cannot take. The message is for the user. */
export class FileError extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Decodes UTF-8 or UTF-16. With `strict`, any other encoding is an error and not a guess. */
export function textOf(content: string | Uint8Array, strict: boolean): string {
  if (typeof content === 'string') return content.replace(/^\uFEFF+/, '');
  const [first, second] = content;
  const little = first === 0xff || second === 0;
  const encoding = first === 0xfe || first === 0 ? 'utf-16be' : little ? 'utf-16le' : 'utf-8';
  try {
    return textOf(new TextDecoder(encoding, { fatal: strict }).decode(content), strict);
  } catch {
    throw new FileError('The file is not UTF-8 text. Save it as UTF-8, and open it again.');
  }
}

/** A name that is safe as a file's, on any system. */
export function fileName(name: string, ending: string): string {
  const stem = (name.match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['untitled']).join('-');
  return `${[...stem.toLowerCase()].slice(0, 60).join('')}.${ending}`;
}
