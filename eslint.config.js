import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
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
const globe = ['/geo/|^geographiclib', 'Only wayline/geo loads geodesy.'];
const space = ['/3d/', 'Only wayline/3d knows of space.'];
const packages = ['^(?!\\.|rxjs($|/))', 'This entry point needs no package but RxJS.'];

/** Forbids an assignment anywhere but as a statement, in a loop's head, or in the places given. */
const assignOnlyIn = (...places) => {
  const steps = ['ExpressionStatement > *', 'ForStatement > .init', 'ForStatement > .update'];
  return {
    selector: `AssignmentExpression:not(${[...steps, ...places].join(', ')})`,
    message: 'Give the assignment a statement of its own.',
  };
};

export default ts.config(
  { ignores: ['.svelte-kit', 'build', 'dist', 'scratch', 'test/release/0.1.0'] },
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

  // One step a line. Outside the library a handler may be one assignment: `() => (open = true)`.
  {
    rules: {
      'no-void': ['error', { allowAsStatement: true }],
      'no-restricted-syntax': ['error', assignOnlyIn('ArrowFunctionExpression > .body')],
    },
  },
  { files: ['src/lib/**'], rules: { 'no-restricted-syntax': ['error', assignOnlyIn()] } },

  {
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.js'],
      'import-x/ignore': ['node_modules'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: { 'import-x/no-cycle': ['error', { includeTypes: true, ignoreExternal: true }] },
  },

  // Imports point one way: site -> public entry points -> streams -> core.
  forbid(['src/{site,routes}/**', 'content/**'], ['^\\$lib|/lib/', 'Use a public entry point.']),
  forbid(['src/lib/svelte/**'], site, globe, space),
  forbid(['src/lib/{dom,testing}/**'], site, svelteItself, globe, space),
  forbid(['src/lib/formats/**'], site, svelteItself, globe, space, [
    '^rxjs',
    'Readers need no RxJS.',
  ]),
  forbid(['src/lib/geo/**'], site, svelteItself, adapters, space),
  forbid(['src/lib/3d/**'], site, adapters, globe, packages),
  forbid(
    ['src/lib/*.ts', 'src/lib/{clock,sources,operators,stream}/**'],
    site,
    adapters,
    globe,
    space,
    packages,
  ),
  forbid(['src/lib/core/**'], site, adapters, globe, space, [
    '^[^.]|/(clock|sources|operators|stream)/',
    'The core is pure: no packages and no streams.',
  ]),
  {
    files: ['src/lib/core/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'performance', 'process'] },
  },
);
