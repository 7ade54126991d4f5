import { ancestry } from 'ngx-context-menu-kit/private/front';

/** The app's window, and those of the iframes that an element is in. */
export function windowsAround(element: Element | undefined): Window[] {
  const views = [...ancestry(element), document].map((node) => (node as Document).defaultView);
  return [...new Set(views)].filter((view) => !!view);
}
