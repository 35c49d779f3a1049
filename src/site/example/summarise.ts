const FIELDS = 14;

/** A value as one short line, for the inspector. */
export function summarise(value: unknown, depth = 0): string {
  if (typeof value === 'number') return Number.isInteger(value) ? `${value}` : value.toFixed(2);
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || value === null) return String(value);

  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    const { length, 0: first } = value as ArrayLike<unknown>;
    if (length === 0) return '[]';
    if (depth > 0) return `[… ${length}]`;
    return `[${summarise(first, depth)}${length > 1 ? `, … ${length - 1} more` : ''}]`;
  }
  if ('waypoints' in value && 'length' in value) return `Path, ${summarise(value.length)} long`;
  if (depth > 0) return '{…}';

  const fields = Object.entries(value).filter(([, field]) => typeof field !== 'function');
  const shown = fields.slice(0, FIELDS).map(([name, field]) => `${name}: ${summarise(field, 1)}`);
  return `{ ${shown.join(', ')}${fields.length > FIELDS ? ', …' : ''} }`;
}
