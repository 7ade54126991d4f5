import type { ContextMenuContext } from 'ngx-context-menu-kit';
import type { KeyedContext } from './keyed-types';

export function keyedContext(subject: unknown, { trigger, menu }: ContextMenuContext): KeyedContext {
  return { subject, trigger, menu };
}
