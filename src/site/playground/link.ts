// The format of shared links, which content/playground.md describes. They must open for good.

const VERSION = 1;

/** The most code that a link may hold, in bytes of UTF-8. */
export const MAX_BYTES = 200_000;

const DAMAGED = 'This link is damaged. It may have been cut short when it was copied.';
const TOO_LONG = `A link can hold at most ${MAX_BYTES / 1000} kB of code.`;

/** The fragment, with its `#`, of a link to some code. */
export async function writeLink(source: string): Promise<string> {
  const text = new Blob([source]);
  if (text.size > MAX_BYTES) throw new Error(TOO_LONG);
  const packed = new Response(text.stream().pipeThrough(new CompressionStream('deflate')));
  const bytes = new Uint8Array(await packed.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `#code=${VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** The code in a link's fragment. An error's message is for the reader. */
export async function readLink(fragment: string): Promise<string> {
  const [, version, data] = /^#code=(\d{1,9})\.(.*)$/s.exec(fragment) ?? [];
  if (Number(version) > VERSION) {
    throw new Error(
      `This link was made by a newer playground: it is version ${version}, and this one reads up to version ${VERSION}.`,
    );
  }
  if (Number(version) !== VERSION) throw new Error(DAMAGED);

  const source = await unpack(data).catch((cause: unknown) => {
    throw new Error(DAMAGED, { cause });
  });
  if (source === undefined) throw new Error(`This link holds too much. ${TOO_LONG}`);
  return source;
}

/** Gives nothing if the text is too long, and stops as soon as that is known. */
async function unpack(data: string): Promise<string | undefined> {
  const binary = atob(data.replaceAll('-', '+').replaceAll('_', '/'));
  const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
  const reader = inPieces(bytes).pipeThrough(new DecompressionStream('deflate')).getReader();
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

  let source = '';
  let size = 0;
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    size += piece.value.length;
    if (size > MAX_BYTES) {
      await reader.cancel();
      return undefined;
    }
    source += decoder.decode(piece.value, { stream: true });
  }
  return source + decoder.decode();
}

/** A browser inflates each piece whole, and a piece can grow a thousandfold. */
function inPieces(bytes: Uint8Array<ArrayBuffer>): ReadableStream<BufferSource> {
  const PIECE = 1024;
  let start = 0;
  return new ReadableStream({
    pull(controller) {
      if (start < bytes.length) controller.enqueue(bytes.subarray(start, start + PIECE));
      else controller.close();
      start += PIECE;
    },
  });
}
