import type { ContextMenuComponentContent, ContextMenuContext } from 'ngx-context-menu-kit';
import { htmlContent } from 'ngx-context-menu-kit/fields';
import { isElement, isObject } from './checks';

/** The markup of a string, an element, or a list of elements such as jQuery's and jqLite's. */
export function markupOf(value: unknown): string {
  if (isElement(value)) return value.outerHTML;
  if (!isObject(value) || !('length' in value)) return String(value ?? '');
  return Array.from(value as ArrayLike<unknown>, (node) => (isElement(node) ? node.outerHTML : '')).join('');
}

/**
 * Markup as the label of a command. Labels written for other libraries often bring an `<a href="#">` of their own,
 * which inside our item would be a second link and would navigate.
 */
export function labelMarkup<T>(
  read: (subject: T, context: ContextMenuContext) => unknown,
): ContextMenuComponentContent<T> {
  return htmlContent((subject: T, context) =>
    markupOf(read(subject, context)).replace(/<(\/?)a(?=[\s/>])/gi, '<$1span'),
  );
}
