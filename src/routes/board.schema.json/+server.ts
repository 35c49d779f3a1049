import schema from 'wayline/board.schema.json';

export const prerender = true;

export function GET(): Response {
  const headers = { 'content-type': 'application/json' };
  return new Response(`${JSON.stringify(schema, null, 2)}\n`, { headers });
}
