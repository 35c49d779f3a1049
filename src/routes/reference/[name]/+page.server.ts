import { error } from '@sveltejs/kit';
import { reference } from '$site/reference/reference.server.js';
import type { PageServerLoad } from './$types.js';

export const load: PageServerLoad = async ({ params }) => ({
  page: (await reference().page(params.name)) ?? error(404),
});
