/** Deeper data could overflow the stack of whatever writes it. */
const MAX_DEPTH = 64;

/** Whether a value that came from JSON would come back the same from JSON. */
export function isStorable(value: unknown, depth = 0): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  if (typeof value !== 'object' || !value) return true;
  return depth < MAX_DEPTH && Object.values(value).every((item) => isStorable(item, depth + 1));
}

export const UNSTORABLE = `Expected finite numbers, and at most ${MAX_DEPTH} levels`;

/** The data that was typed in a field, or what is wrong with it. An empty field holds none. */
export function parseData(text: string): { data?: unknown; problem?: string } {
  if (!text.trim()) return {};
  try {
    const data: unknown = JSON.parse(text);
    return isStorable(data) ? { data } : { problem: `${UNSTORABLE}.` };
  } catch {
    return { problem: 'Write JSON, such as {"lap": true}, 50 or "pit", with its quotes.' };
  }
}
