import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test } from 'vitest';
import { createSSRApp, h } from 'vue';
import { renderToString as renderVue } from 'vue/server-renderer';
import { arcLength, svgPath } from 'wayline';
import { Odometer } from '../../content/snippets/react/Odometer.js';
import { toStream, useStream } from '../../content/snippets/vue/streams.js';
import { checkSnippets } from '../../scripts/snippets/check.js';

test("the manual's React hook renders the first value on a server", () => {
  expect(renderToString(createElement(Odometer))).toBe('<output>0</output>');
});

test("the manual's Vue functions render the first value on a server", async () => {
  const setup = () => {
    const pose = useStream(svgPath(toStream(() => 'M7 0h9')).pipe(arcLength()));
    return () => h('p', pose.value.x);
  };
  expect(await renderVue(createSSRApp({ setup }))).toBe('<p>7</p>');
});

// svelte-check, which checks the other examples, passes over .vue files.
test("the script of the manual's Vue component type-checks", () => {
  const folder = mkdtempSync(join(tmpdir(), 'wayline-vue-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const block = (language: string, file: string) =>
    `~~~${language} title="${file}"\n${readFileSync(`content/snippets/vue/${file}`, 'utf8')}~~~\n`;
  const page = join(folder, 'vue.md');
  const given = "<!-- given import { defineProps } from 'vue'; -->\n\n";
  writeFileSync(page, `${block('ts', 'streams.ts')}\n${given}${block('vue', 'Plane.vue')}`);
  expect(checkSnippets([page])).toEqual({ blocks: 2, faults: [] });
});
