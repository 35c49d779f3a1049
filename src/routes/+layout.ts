export const prerender: boolean = true;
