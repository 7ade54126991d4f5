import type { ContextMenuContext } from 'ngx-context-menu-kit';
import { pageJQuery, wrapped } from './jquery';
import type { KeyedContext } from './types';

/** The `opt` of a callback. Its jQuery members follow the others, should those be assigned later. */
export function keyedContext(subject: unknown, { trigger, menu }: Partial<ContextMenuContext>): KeyedContext {
  const opt = { subject, trigger, menu } as KeyedContext;
  const jQuery = pageJQuery();
  if (!jQuery) return opt;
  return Object.defineProperties(opt, {
    $trigger: { enumerable: true, get: () => wrapped(opt.trigger) },
    // A stand-in, for the one thing that callbacks commonly ask of the list.
    $menu: {
      enumerable: true,
      get: () => jQuery(document.createElement('ul')).on('contextmenu:hide', () => opt.menu?.close()),
    },
  });
}
