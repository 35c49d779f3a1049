// Adds to the ES modules in dist/ the two builds for tools that cannot import them.
import { buildCommonJs } from './common-js.js';
import { buildScript } from './script.js';

await buildCommonJs();
await buildScript();
