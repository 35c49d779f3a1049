const DEEPEST = 3;
const MOST_ENTRIES = 20;

/** The arguments of a `console` call as text, with any `%s`, `%d` or `%c` filled in. */
export function asText(values: unknown[]): string {
  const rest = [...values];
  const format = typeof rest[0] === 'string' ? String(rest.shift()) : undefined;
  const filled = format?.replace(/%[sdifoOc]/g, (mark) => {
    if (rest.length === 0) return mark;
    const value = rest.shift();
    return mark === '%c' ? '' : show(value);
  });
  const parts = rest.map((value) => show(value));
  return (filled === undefined ? parts : [filled, ...parts]).join(' ');
}

/** `around` holds the objects that the value lies in. */
function show(value: unknown, around: object[] = []): string {
  if (typeof value === 'string') return around.length > 0 ? JSON.stringify(value) : value;
  if (typeof value === 'function') return `function ${value.name}`.trim();
  if (typeof value !== 'object' || value === null) return String(value);
  if (around.includes(value)) return '(circular)';
  try {
    return showObject(value, around);
  } catch {
    return '(unreadable)';
  }
}

function showObject(value: object, around: object[]): string {
  const showsItself = value instanceof Error || value instanceof Date || value instanceof RegExp;
  if (showsItself) return String(value);
  if (typeof Element === 'function' && value instanceof Element) return `<${value.localName}>`;

  const kind = value.constructor?.name ?? 'Object';
  const prefix = kind === 'Object' || kind === 'Array' ? '' : `${kind} `;
  const isList =
    Array.isArray(value) ||
    ArrayBuffer.isView(value) ||
    value instanceof Set ||
    value instanceof Map;
  if (around.length >= DEEPEST) return prefix + (isList ? '[…]' : '{…}');

  const inner = (member: unknown): string => show(member, [...around, value]);
  if (isList) return `${prefix}[${firstFew(value as Iterable<unknown>, inner)}]`;
  const fields = firstFew(Object.entries(value), ([key, member]) => `${key}: ${inner(member)}`);
  return prefix + (fields ? `{ ${fields} }` : '{}');
}

function firstFew<T>(entries: Iterable<T>, showEntry: (entry: T) => string): string {
  const shown: string[] = [];
  for (const entry of entries) {
    if (shown.length === MOST_ENTRIES) return `${shown.join(', ')}, …`;
    shown.push(showEntry(entry));
  }
  return shown.join(', ');
}
