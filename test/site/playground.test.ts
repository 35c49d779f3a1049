import { deflateSync, inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compileExample } from '../../src/site/playground/compile.js';
import { MAX_BYTES, readLink, writeLink } from '../../src/site/playground/link.js';

// Links like this one are out in the world. It must never be changed.
const FIXED = '#code=1.eJyzKbDzOLwyJydfR6H88LainBSFR22TFD7MnzXdRr_ADgDNXQ13';

const linkOf = (bytes) => `#code=1.${deflateSync(bytes).toString('base64url')}`;

describe('links', () => {
  test('one of version 1 still opens', async () => {
    expect(await readLink(FIXED)).toBe('<p>Héllo, wörld → 🚗</p>');
  });

  test('any text survives, in the documented format', () =>
    fc.assert(
      fc.asyncProperty(
        fc.string({ unit: 'binary', maxLength: 2000, size: 'max' }),
        async (text) => {
          const link = await writeLink(text);
          const [, data] = /^#code=1\.([\w-]+)$/.exec(link);
          expect(inflateSync(Buffer.from(data, 'base64url')).toString()).toBe(text);
          expect(await readLink(link)).toBe(text);
        },
      ),
    ));

  test('one that is cut short anywhere is damaged', async () => {
    for (let end = 1; end < FIXED.length; end++) {
      await expect(readLink(FIXED.slice(0, end))).rejects.toThrow('damaged');
    }
  });

  test.for([
    ['a changed character', `${FIXED.slice(0, 20)}_${FIXED.slice(21)}`],
    ['a character outside base64', `${FIXED})`],
    ['bytes that are not UTF-8', linkOf(Buffer.from([0xff, 0xfe]))],
    ['version 0', FIXED.replace('=1', '=0')],
  ])('one with %s is damaged', async ([, link]) => {
    await expect(readLink(link)).rejects.toThrow('damaged');
  });

  test('one of a later version says so', async () => {
    await expect(readLink('#code=2.anything at all')).rejects.toThrow(/newer.*version 2/);
  });

  test('the limit on size holds both ways, to the byte', async () => {
    const most = 'é'.repeat(MAX_BYTES / 2);
    expect(await readLink(await writeLink(most))).toBe(most);
    await expect(writeLink(`${most}!`)).rejects.toThrow('at most 200 kB');
    await expect(readLink(linkOf(`${most}!`))).rejects.toThrow('at most 200 kB');
  });

  test('reading stops at the limit', async () => {
    // Had it read to the end, it would have found the link damaged.
    const cut = linkOf(Buffer.alloc(50_000_000)).slice(0, -8);
    await expect(readLink(cut)).rejects.toThrow('holds too much');
  });
});

describe('the compiler', () => {
  test('places a fault in the text as it was typed', () => {
    const source = '<script>const a = f(); const b = $stat(1);</script>';
    const { span } = compileExample(source).problem;
    expect(source.slice(...span)).toBe('$stat');
  });

  test('places an import that the playground lacks, and lists those it has', () => {
    const source = `<script>import gsap from 'gsap';</script>`;
    const { span, message } = compileExample(source).problem;
    expect(source.slice(...span)).toBe("'gsap'");
    expect(message).toContain('wayline/svelte');
  });

  test('guards each kind of loop, and leaves its meaning alone', () => {
    const { script } = compileExample(`<script module>
      import sum, * as all from 'rxjs';
      import { of as first } from 'rxjs';
      let n = 0;
      outer: for (let i = 0; i < 3; i++) while (true) { n++; continue outer; }
      do n++; while (n < 5);
      __playground.result = [n, sum, all, first];
    </script>`);
    let checks = 0;
    const host = { take: (...names) => names.join(), checkLoop: () => checks++, show() {} };
    new Function('__playground', script.replace('export default', ''))(host);
    expect(host.result).toEqual([5, 'rxjs,default', 'rxjs', 'rxjs,of']);
    expect(checks).toBe(8);
  });
});
