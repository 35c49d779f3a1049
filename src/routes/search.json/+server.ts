import { json } from '@sveltejs/kit';
import { crawl } from '$site/search/crawl.js';
import { buildIndex } from '$site/search/engine.js';
import type { RequestHandler } from './$types.js';

export const prerender = true;

export const GET: RequestHandler = async ({ url, fetch }) =>
  json(buildIndex(await crawl(new URL('.', url), fetch)));
