import adapter from '@sveltejs/adapter-static';
import { mdsvex } from 'mdsvex';

/** @type {import('@sveltejs/kit').Config} */
export default {
  extensions: ['.svelte', '.md'],
  preprocess: [mdsvex({ extensions: ['.md'] })],
  kit: {
    adapter: adapter(),
    // Examples and tests import the package by its public names.
    alias: {
      'wayline/core': 'src/lib/core/index.ts',
      'wayline/dom': 'src/lib/dom/index.ts',
      'wayline/formats': 'src/lib/formats/index.ts',
      'wayline/svelte': 'src/lib/svelte/index.ts',
      'wayline/testing': 'src/lib/testing/index.ts',
      wayline: 'src/lib/index.ts',
      $site: 'src/site',
      $content: 'content',
    },
  },
};
