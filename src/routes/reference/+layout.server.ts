import { reference } from '$site/reference/reference.server.js';
import type { LayoutServerLoad } from './$types.js';

export const load: LayoutServerLoad = () => ({
  nav: reference().groups.map(({ title, items }) => ({
    title,
    links: items.map(({ name }) => ({ title: name, route: `/reference/${name}/` })),
  })),
});
