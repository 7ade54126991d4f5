import {
  FUNCTION,
  isFunction,
  isRecord,
  isString,
  menuError,
  type Rule,
} from 'ngx-context-menu-kit/private/front';

const REQUIRED: Record<string, Rule | undefined> = {
  label: ['a string or a function', (value) => isString(value) || isFunction(value)],
  options: ['an array or a function', (value) => Array.isArray(value) || isFunction(value)],
};

const OPTIONAL: Record<string, Rule | undefined> = {
  change: FUNCTION,
  submit: FUNCTION,
  events: ['an object of functions', (value) => isRecord(value) && Object.values(value).every(isFunction)],
  type: [
    'the type of an input that holds text, a number, a date or a colour',
    (value) =>
      /^(text|search|email|url|tel|password|number|range|color|date(time-local)?|time|month|week)$/.test(
        `${value}`,
      ),
  ],
};

/** Throws for a name that is not among `names`, and for a value that the field could not work with. */
export function validateConfig(who: string, config: unknown, names: string[]): void {
  const refuse = (reason: string): never => {
    throw menuError(`${who} ${reason}.`);
  };
  if (!isRecord(config)) return refuse('takes an object such as { id, label, value }');
  const unknown = Object.keys(config).find((name) => !names.includes(name));
  if (unknown) refuse(`has no option "${unknown}". Use one of: ${names.join(', ')}`);
  for (const name of names) {
    const value = config[name];
    const rule = REQUIRED[name] ?? (value === undefined ? undefined : OPTIONAL[name]);
    if (!rule) continue;
    const [takes, accepts] = rule;
    if (!accepts(value)) refuse(`needs "${name}" to be ${takes}, but got ${describe(value)}`);
  }
}

function describe(value: unknown): string {
  if (isString(value)) return `"${value}"`;
  return value === null ? 'null' : typeof value;
}
