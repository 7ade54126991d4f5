export function menuError(message: string): Error {
  return new Error(`ngx-context-menu-kit: ${message}`);
}

/** Throws the error for a wrong value: who wanted it, what it takes and what it got. */
export function refuse(who: string, takes: string, got: unknown): never {
  throw menuError(`${who} takes ${takes}, but got ${describe(got)}.`);
}

function describe(value: unknown): string {
  if (typeof value === 'string') return `the string "${value}"`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  if (typeof value === 'number' || typeof value === 'boolean') return `the ${typeof value} ${value}`;
  return value && typeof value === 'object' ? 'an object' : String(value);
}
