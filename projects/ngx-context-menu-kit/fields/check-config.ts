type Check = [takes: string, accepts: (value: unknown) => boolean];

const isFunction = (value: unknown): boolean => typeof value === 'function';
const isObject = (value: unknown): value is object => !!value && typeof value === 'object';

const REQUIRED: Record<string, Check | undefined> = {
  label: ['a string or a function', (value) => typeof value === 'string' || isFunction(value)],
  options: ['an array or a function', (value) => Array.isArray(value) || isFunction(value)],
};

const OPTIONAL: Record<string, Check | undefined> = {
  change: ['a function', isFunction],
  submit: ['a function', isFunction],
  events: ['an object of functions', (value) => isObject(value) && Object.values(value).every(isFunction)],
  type: [
    'the type of an input that holds text, a number, a date or a colour',
    (value) =>
      /^(text|search|email|url|tel|password|number|range|color|date(time-local)?|time|month|week)$/.test(
        `${value}`,
      ),
  ],
};

/** Throws for a name that is not among `names`, and for a value that the field could not work with. */
export function checkConfig(who: string, config: unknown, names: string[]): void {
  const refuse = (reason: string): never => {
    throw new Error(`ngx-context-menu-kit: ${who} ${reason}.`);
  };
  if (!isObject(config)) return refuse('takes an object such as { id, label, value }');
  const unknown = Object.keys(config).find((name) => !names.includes(name));
  if (unknown) refuse(`has no option "${unknown}". Use one of: ${names.join(', ')}`);
  for (const name of names) {
    const value = (config as Record<string, unknown>)[name];
    const check = REQUIRED[name] ?? (value === undefined ? undefined : OPTIONAL[name]);
    if (check && !check[1](value)) {
      const got = typeof value === 'string' ? `"${value}"` : value === null ? value : typeof value;
      refuse(`needs "${name}" to be ${check[0]}, but got ${got}`);
    }
  }
}
