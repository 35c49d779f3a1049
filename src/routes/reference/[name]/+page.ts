import examples from 'virtual:examples';
import type { PageLoad } from './$types.js';

export const load: PageLoad = async ({ data: { page } }) => ({
  page,
  example: page.example ? await examples[page.example]() : undefined,
});
