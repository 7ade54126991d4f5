import type { ContextMenuContext, ContextMenuRef, ItemContext } from 'ngx-context-menu-kit/private/front';

/** The second argument of the app's functions. It is one object for a whole opening, so it can key what they keep. */
export function publicContext(context: ItemContext): ContextMenuContext {
  const { event, trigger, menu, subjects = [] } = context;
  context.shared ??= { event, trigger, subjects, menu: menu as ContextMenuRef };
  context.shared.subjects = subjects;
  return context.shared;
}
