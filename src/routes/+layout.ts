export const prerender: boolean = true;
export const trailingSlash = 'always';
