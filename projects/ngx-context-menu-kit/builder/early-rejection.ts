import { isRecord } from 'ngx-context-menu-kit/front';

/**
 * A menu reports a promise's rejection when it opens; until then it would count as unhandled.
 * Other thenables are left alone, since a call to `then` may be what starts their work.
 */
export function reportOnlyWhenShown(value: unknown): void {
  // Not instanceof: zone.js replaces Promise.
  if (isRecord(value) && Reflect.get(value, Symbol.toStringTag) === 'Promise')
    Promise.resolve(value).catch(() => undefined);
}
