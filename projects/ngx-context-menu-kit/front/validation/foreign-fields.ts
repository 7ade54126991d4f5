import { menuError } from '../model/errors';
import { isFunction, isRecord, isString } from '../model/guards';

/** What other menu libraries call one of our fields. */
interface ForeignField {
  readonly names: readonly string[];
  /** What to write in its place. */
  readonly ours: string;
  /** An item that gives one of these has said what it means, so the name is the app's own. */
  readonly settledBy: readonly string[];
  /** With any other value, the name is the app's own. */
  fits(value: unknown): boolean;
  /** To ignore it would run an item that the app meant to hold back. */
  readonly isGuard?: boolean;
}

/** An item that has one of these does something already. */
const TARGETS = ['click', 'href', 'route', 'children', 'content'];

const FOREIGN_FIELDS: readonly ForeignField[] = [
  {
    names: ['disabled', 'isDisabled'],
    ours: '"enabled", which says the opposite',
    settledBy: ['enabled'],
    fits: () => true,
    isGuard: true,
  },
  {
    names: ['hidden', 'isHidden'],
    ours: '"visible", which says the opposite',
    settledBy: ['visible'],
    fits: () => true,
    isGuard: true,
  },
  { names: ['label', 'name', 'caption'], ours: '"text"', settledBy: ['text', 'content'], fits: isText },
  {
    names: ['command', 'action', 'callback', 'handler', 'onClick', 'execute'],
    ours: '"click"',
    settledBy: ['click'],
    fits: isFunction,
  },
  { names: ['items', 'submenu', 'subMenu'], ours: '"children"', settledBy: TARGETS, fits: isList },
  { names: ['routerLink'], ours: '"route"', settledBy: TARGETS, fits: Boolean },
  {
    names: ['separator', 'divider'],
    ours: 'type: "separator", or null as the entry',
    settledBy: ['type', 'text', 'content'],
    fits: (value) => value === true,
  },
];

const warnings = /* @__PURE__ */ new Set<string>();

/**
 * Names each field that is another library's word for one of ours. It throws where the item would otherwise run
 * against the app's wish, and else warns once, as the field may yet be the app's own.
 */
export function validateFieldNames(who: string, item: object): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    for (const field of FOREIGN_FIELDS) {
      for (const name of field.names) {
        if (!(name in item)) continue;
        const value: unknown = Reflect.get(item, name);
        const isOwn = !field.fits(value) || field.settledBy.some((ours) => ours in item);
        if (isOwn) continue;
        if (field.isGuard && value) throw menuError(describe(who, name, field));
        warnOnce(describe(who, name, field));
      }
    }
  }
}

/** For a builder's item, which takes no field of the app's own. */
export function refuseForeignFields(who: string, fields: object): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    for (const field of FOREIGN_FIELDS) {
      const name = field.names.find((name) => Object.hasOwn(fields, name));
      if (name) throw menuError(describe(who, name, field));
    }
  }
}

function describe(who: string, name: string, { ours }: ForeignField): string {
  return `${who} has no field "${name}". Use ${ours}. A value of the app's own can go in "data".`;
}

function warnOnce(message: string): void {
  if (!warnings.has(message)) console.warn(`ngx-context-menu-kit: ${message}`);
  warnings.add(message);
}

function isText(value: unknown): boolean {
  return isString(value) || isFunction(value);
}

function isList(value: unknown): boolean {
  return Array.isArray(value) || isRecord(value) || isFunction(value);
}
