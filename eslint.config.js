import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Forbids imports that match any of the patterns, each given with its reason. */
const forbid = (files, ...patterns) => ({
  files,
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: patterns.map(([regex, message]) => ({ regex, message })) },
    ],
  },
});

const site = ['^(\\$|wayline)|/(site|routes|content)/', 'The library never imports the site.'];
const svelteItself = ['^svelte($|/)', 'Only wayline/svelte needs Svelte.'];
const adapters = ['/(dom|svelte|formats|testing)/', 'Streams do not import the adapters.'];

export default ts.config(
  { ignores: ['.svelte-kit', 'build', 'dist'] },
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  svelte.configs.prettier,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
  },
  {
    files: ['{src,bench,scripts,content}/**/*.{ts,svelte}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  // Links go through `href` in src/site/links.ts, and a browser test follows them under a base path.
  { rules: { 'svelte/no-navigation-without-resolve': 'off' } },

  // Imports point one way: site -> public entry points -> streams -> core.
  forbid(['src/{site,routes}/**', 'content/**'], ['^\\$lib|/lib/', 'Use a public entry point.']),
  forbid(['src/lib/svelte/**'], site),
  forbid(['src/lib/{dom,testing}/**'], site, svelteItself),
  forbid(['src/lib/formats/**'], site, svelteItself, ['^rxjs', 'Readers need no RxJS.']),
  forbid(
    ['src/lib/*.ts', 'src/lib/{clock,sources,operators,stream}/**'],
    site,
    svelteItself,
    adapters,
  ),
  forbid(['src/lib/core/**'], site, adapters, [
    '^[^.]|/(clock|sources|operators|stream)/',
    'The core is pure: no packages and no streams.',
  ]),
  {
    files: ['src/lib/core/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'performance', 'process'] },
  },
);
