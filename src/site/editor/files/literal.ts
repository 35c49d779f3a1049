const WIDTH = 100;

/** Code that `literal` writes as it is. It is a function, which no data can be mistaken for. */
export type Verbatim = () => string;

export function verbatim(code: string): Verbatim {
  return () => code;
}

/** A string literal that is safe in a module, and in a `<script>` element too. */
function quoted(text: string): string {
  const body = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (found) => (found === "'" ? "\\'" : found === '\\"' ? '"' : found))
    .replace(
      /[<\u2028\u2029\u202a-\u202e\u2066-\u2069]/g,
      (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
  return `'${body}'`;
}

function keyOf(key: string): string {
  // Written plainly, this one would set the prototype.
  if (key === '__proto__') return `['__proto__']`;
  return /^[a-z_$][\w$]*$/i.test(key) ? key : quoted(key);
}

function fieldOf(key: string, code: string, isVerbatim: boolean): string {
  return isVerbatim && code === key ? key : `${keyOf(key)}: ${code}`;
}

/** Plain data as TypeScript. What is too long for a line is broken, with pairs packed in rows. */
export function literal(value: unknown, indent = ''): string {
  if (typeof value === 'string') return quoted(value);
  if (typeof value === 'function') return (value as Verbatim)();
  if (typeof value !== 'object' || !value) return String(value);

  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const items = isList
    ? value.map((item) => literal(item, inner))
    : Object.entries(value)
        .filter(([, item]) => item !== undefined)
        .map(([key, item]) => fieldOf(key, literal(item, inner), typeof item === 'function'));
  const [open, close] = isList ? '[]' : '{}';
  const line = isList || !items.length ? items.join(', ') : ` ${items.join(', ')} `;
  if (!line.includes('\n') && inner.length + line.length < WIDTH - 24) return open + line + close;

  const perRow = isList && Array.isArray(value[0]) ? 4 : 1;
  const rows = items.map((item, at) => `${at % perRow ? ' ' : `\n${inner}`}${item},`);
  return `${open}${rows.join('')}\n${indent}${close}`;
}
