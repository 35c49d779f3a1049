// Modules made by scripts/playground/plugin.ts.

/** The names of the examples that import something which the playground lacks. */
declare module 'virtual:playground/unavailable' {
  const names: string[];
  export default names;
}

/** The source of every other example, by name. */
declare module 'virtual:playground/examples' {
  const sources: Record<string, string>;
  export default sources;
}

/** The text of the script that runs in the sandbox: frame/main.ts and all that it imports. */
declare module 'virtual:playground/frame' {
  const script: string;
  export default script;
}
