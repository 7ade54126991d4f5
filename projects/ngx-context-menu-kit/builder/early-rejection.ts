import { type ContextMenuItem, isRecord } from 'ngx-context-menu-kit/private/front';

/** A menu never waits for these, so a rejection there is the app's to handle. */
const PAYLOADS = ['data', 'value'];

/**
 * A menu reports a promise's rejection when it opens; until then it would count as unhandled.
 * Other thenables are left alone, since a call to `then` may be what starts their work.
 */
export function reportOnlyWhenShown(fields: ContextMenuItem): void {
  for (const [name, value] of Object.entries(fields)) {
    if (isNativePromise(value) && !PAYLOADS.includes(name)) value.catch(() => undefined);
  }
}

/** Not by `instanceof`, as zone.js replaces `Promise`. */
function isNativePromise(value: unknown): value is Promise<unknown> {
  return isRecord(value) && Reflect.get(value, Symbol.toStringTag) === 'Promise';
}
