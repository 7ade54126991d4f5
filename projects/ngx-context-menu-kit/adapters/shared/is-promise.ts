import { isLater } from 'ngx-context-menu-kit/private/front';

/** The older libraries take any thenable, and no observable. */
export const isPromise = (value: unknown): value is PromiseLike<unknown> => isLater(value) && 'then' in value;
