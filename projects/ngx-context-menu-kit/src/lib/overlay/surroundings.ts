import { ancestry, focusedElement } from '../dom/tree';
import { isElement } from '../model/checks';

/** The `--context-menu-*` variables. Not every browser can list an element's custom properties. */
const VARIABLES =
  'background color muted-color disabled-color active-background active-color border-color divider-color backdrop ' +
  'font-family font-size padding item-padding item-height gap icon-size radius item-radius shadow ' +
  'min-width max-width max-height z-index submenu-arrow animation-duration animation-direction';

/** Outside these a menu would be inert, would lose focus to a trap, or would dismiss them when clicked. */
const ENCLOSURE = 'dialog[open], [aria-modal=true], [popover]:not([popover=manual])';

/** What a menu takes from the place where it opens, since its overlay is elsewhere in the page. */
export interface Surroundings {
  isRtl: boolean;
  /** CSS properties for the overlay's host. */
  styles: [name: string, value: string][];
  enclosure?: Element;
}

export function surroundingsOf(trigger: Element | undefined, document: Document): Surroundings {
  const element = trigger?.isConnected ? trigger : document.body;
  const style = getComputedStyle(element);
  const names = ['color-scheme', ...VARIABLES.split(' ').map((name) => `--context-menu-${name}`)];
  const around = [
    ...ancestry(element),
    ...ancestry(focusedElement(document)),
    document.fullscreenElement,
  ].filter(isElement);
  return {
    // jsdom does not compute a direction from the attribute.
    isRtl: (style.direction || element.closest('[dir]')?.getAttribute('dir')) === 'rtl',
    styles: names.map((name) => [name, style.getPropertyValue(name)]),
    enclosure: around.find(
      (ancestor) =>
        ancestor.matches(ENCLOSURE) ||
        (ancestor === (ancestor.getRootNode() as Document).fullscreenElement &&
          !ancestor.matches('html, canvas, video, img')),
    ),
  };
}
