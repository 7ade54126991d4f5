import type { ContextMenuComponentContent, ContextMenuContext } from 'ngx-context-menu-kit';
import { htmlContent } from 'ngx-context-menu-kit/fields';
import { isElement } from './checks';

/**
 * Markup as the label of a command. Labels written for other libraries often bring an `<a href="#">` of their own,
 * which inside our item would be a second link and would navigate.
 */
export function labelMarkup<T>(
  read: (subject: T, context: ContextMenuContext) => unknown,
): ContextMenuComponentContent<T> {
  return htmlContent((subject: T, context) => {
    const label = read(subject, context);
    const markup = isElement(label) ? label.outerHTML : String(label ?? '');
    return markup.replace(/<(\/?)a(?=[\s/>])/gi, '<$1span');
  });
}
