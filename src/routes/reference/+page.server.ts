import { reference } from '$site/reference/reference.server.js';
import type { PageServerLoad } from './$types.js';

export const load: PageServerLoad = () => ({ groups: reference().groups });
