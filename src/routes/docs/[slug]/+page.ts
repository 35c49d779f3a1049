import { error } from '@sveltejs/kit';
import type { Component } from 'svelte';
import type { Heading } from '$site/manual/types.js';
import type { PageLoad } from './$types.js';

interface CompiledPage {
  default: Component;
  metadata: { title: string; description: string };
  headings: Heading[];
}

const pages = import.meta.glob<CompiledPage>('/content/*.md');

export const load: PageLoad = async ({ params }) => {
  const importPage = pages[`/content/${params.slug}.md`] ?? error(404);
  const { default: content, metadata, headings } = await importPage();
  const { title, description } = metadata;
  return { content, title, description, headings, route: `/docs/${params.slug}/` };
};
