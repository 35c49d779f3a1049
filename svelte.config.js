import adapter from '@sveltejs/adapter-static';

// Examples and tests import the package by its public names.
const entryPoints = {
  'wayline/board.schema.json': 'src/lib/formats/board.schema.json',
  'wayline/3d': 'src/lib/3d/index.ts',
  'wayline/core': 'src/lib/core/index.ts',
  'wayline/dom': 'src/lib/dom/index.ts',
  'wayline/formats': 'src/lib/formats/index.ts',
  'wayline/geo': 'src/lib/geo/index.ts',
  'wayline/svelte': 'src/lib/svelte/index.ts',
  'wayline/testing': 'src/lib/testing/index.ts',
  wayline: 'src/lib/index.ts',
};
// The packager would turn those names into relative paths in the examples of doc comments too.
const packaging = process.argv.some((word) => word.includes('svelte-package'));

/** @type {import('@sveltejs/kit').Config} */
export default {
  // scripts/site/plugin.ts runs Markdown through mdsvex.
  extensions: ['.svelte', '.md'],
  compilerOptions: {
    // An example reads its `clock` once: the frame starts it afresh rather than change the prop.
    warningFilter: ({ code, message }) =>
      !(code === 'state_referenced_locally' && message.includes('`clock`')),
  },
  kit: {
    adapter: adapter({ pages: process.env.BUILD_DIR ?? 'build', fallback: '404.html' }),
    // Otherwise two dozen tiny style sheets would each hold up the first paint.
    inlineStyleThreshold: 4096,
    paths: { base: /** @type {'' | `/${string}`} */ (process.env.BASE_PATH ?? '') },
    // The browser tests report every broken link at once; the build would stop at the first.
    prerender: { handleHttpError: failUnlessMissing, handleMissingId: 'warn' },
    alias: {
      ...(packaging ? {} : entryPoints),
      $stage: 'src/site/stage/index.ts',
      $site: 'src/site',
      $content: 'content',
    },
  },
};

/** @type {import('@sveltejs/kit').PrerenderHttpErrorHandler} */
function failUnlessMissing({ status, message }) {
  if (status !== 404) throw new Error(message);
  console.warn(message);
}
