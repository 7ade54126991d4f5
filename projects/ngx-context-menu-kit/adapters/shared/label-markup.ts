import type { ContextMenuComponentContent, ContextMenuContext } from 'ngx-context-menu-kit';
import { htmlContent } from 'ngx-context-menu-kit/fields';
import { isElement, isRecord } from 'ngx-context-menu-kit/private/front';

/** The elements in a value: itself, or those of a list such as jQuery's and jqLite's. */
export function elementsOf(value: unknown): Element[] {
  return (isList(value) ? Array.from(value) : [value]).filter(isElement);
}

/** The markup of a string, an element, or a list of elements. */
export function markupOf(value: unknown): string {
  if (!isElement(value) && !isList(value)) return String(value ?? '');
  return elementsOf(value)
    .map((element) => element.outerHTML)
    .join('');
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

/** A `<select>` and a `<form>` have a length too. */
function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (isRecord(value) && !isElement(value) && 'length' in value);
}
