import { manual } from '$site/manual/manual.server.js';
import type { LayoutServerLoad } from './$types.js';

export const load: LayoutServerLoad = () => ({ nav: manual });
