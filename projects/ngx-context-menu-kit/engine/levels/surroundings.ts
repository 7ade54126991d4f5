import { ancestry, isElement } from 'ngx-context-menu-kit/private/front';
import { focusedElement } from '../dom/focus';

/** The `--context-menu-*` variables. Not every browser can list an element's custom properties. */
const VARIABLES =
  'background color muted-color disabled-color destructive-color active-background active-color border-color divider-color backdrop ' +
  'font-family font-size padding item-padding item-height gap icon-size radius item-radius shadow ' +
  'min-width max-width max-height z-index submenu-arrow animation-duration animation-direction';

/** Outside these a menu would be inert, would lose focus to a trap, or would dismiss them when clicked. */
const ENCLOSURE = 'dialog[open], [aria-modal=true], [popover]:not([popover=manual])';

const LAYER = `${ENCLOSURE}, [role=dialog], [role=alertdialog], .cdk-overlay-pane`;

/** What a menu takes from the place where it opens, since its overlay is elsewhere in the page. */
export interface Surroundings {
  isRtl: boolean;
  /** CSS properties for the overlay's host. */
  styles: [name: string, value: string][];
  enclosure?: Element;
  /** The dialog or popup that the menu opens over. */
  layer?: Element;
}

export function surroundingsOf(trigger: Element | undefined): Surroundings {
  // In an iframe, it is the frame that has the app's look.
  const isOurs = (node: Node | null): node is Element => isElement(node) && node.ownerDocument === document;
  const element = (trigger?.isConnected && ancestry(trigger).find(isOurs)) || document.body;
  const style = getComputedStyle(element);
  const names = ['color-scheme', ...VARIABLES.split(' ').map((name) => `--context-menu-${name}`)];
  const around = [...ancestry(element), ...ancestry(focusedElement()), document.fullscreenElement].filter(
    isOurs,
  );
  return {
    // jsdom does not compute a direction from the attribute.
    isRtl: (style.direction || element.closest('[dir]')?.getAttribute('dir')) === 'rtl',
    styles: names.map((name) => [name, style.getPropertyValue(name)]),
    layer: around.find((ancestor) => ancestor.matches(LAYER)),
    enclosure: around.find((ancestor) => ancestor.matches(ENCLOSURE) || holdsFullScreen(ancestor)),
  };
}

/** Whether an element fills the screen and can show a child. For `<html>`, the overlay's usual place will do. */
function holdsFullScreen(element: Element): boolean {
  const { fullscreenElement } = element.getRootNode() as Document;
  return element === fullscreenElement && !element.matches('html, canvas, video, img');
}
