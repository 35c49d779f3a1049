// Modules made by scripts/site/plugin.ts.

/** `virtual:example/lap` is content/examples/lap.svelte, ready for `<Example of={…}>`. */
declare module 'virtual:example/*' {
  const example: import('./example/types.js').LiveExample;
  export default example;
}

/** A loader for every example, by name. */
declare module 'virtual:examples' {
  const loaders: Record<string, () => Promise<import('./example/types.js').LiveExample>>;
  export default loaders;
}

/** `virtual:code/<file>` or `virtual:code/<file>@<region>` is the HTML of a code block. */
declare module 'virtual:code/*' {
  const html: string;
  export default html;
}
