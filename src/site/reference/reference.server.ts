import { library } from '../../../scripts/reference/library.js';
import { buildReference } from '../../../scripts/reference/reference.js';
import type { Reference } from '../../../scripts/reference/reference.js';

let built: Reference | undefined;

/** The reference, read from the library's source when a page first asks for it. */
export const reference = (): Reference => (built ??= buildReference(library));
