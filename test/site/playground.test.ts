import { deflateSync, inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { canRun } from '../../scripts/playground/examples.js';
import { asText } from '../../src/site/playground/frame/as-text.js';
import { readOutput } from '../../src/site/playground/output.js';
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

test.for([
  [`import { geoPath } from 'wayline/geo';`, true],
  [`import Train from '$site/stage/Train.svelte';`, true],
  [`import type { Map } from 'leaflet';`, true],
  [`import {\n  Mesh,\n} from 'three';`, false],
  [`import 'leaflet/dist/leaflet.css';`, false],
  [`const land = await import('world-atlas/land-110m.json');`, false],
])('an example with %j is offered: %s', ([line, expected]) => {
  expect(canRun(`<script>\n  import { of } from 'rxjs';\n  ${line}\n</script>`)).toBe(expected);
});

describe('the console', () => {
  const loop = { name: 'loop' };
  loop.self = loop;
  const broken = {
    get x() {
      throw new Error('No');
    },
  };

  test.for([
    [['at', { x: 1, passed: ['a'] }, null], 'at { x: 1, passed: ["a"] } null'],
    [['%c%s of %d, %s', 'color: red', 'lap', 3], 'lap of 3, %s'],
    [[new Map([[1, new Set([2n])]]), new Error('lost')], 'Map [[1, Set [2]]] Error: lost'],
    [[loop, broken, Object.create(null)], '{ name: "loop", self: (circular) } (unreadable) {}'],
    [[[[[[1]]]], Symbol('s')], '[[[[…]]]] Symbol(s)'],
    [[new Float32Array(1e6)], `Float32Array [${'0, '.repeat(20)}…]`],
  ])('shows values as text (%#)', ([values, text]) => {
    expect(asText(values)).toBe(text);
  });

  test('keeps its bounds whatever the frame sends', () => {
    const lines = Array(5000).fill({ level: 'loud', text: 'x'.repeat(5000) });
    const output = readOutput({ lines: [...lines, null], dropped: 0 });
    expect(output.lines).toHaveLength(200);
    expect(output.lines[0]).toEqual({ level: 'log', text: `${'x'.repeat(999)}…` });
    expect(readOutput({ lines: 'many' })).toBeUndefined();
  });
});
