import type { Locator } from '@playwright/test';

/** The contrast, from 1 to 21, between an element's text and the nearest solid background behind it. */
export function contrast(locator: Locator, pseudo?: '::before'): Promise<number> {
  return locator.evaluate((element, pseudo) => {
    const luminance = (color: string): number => {
      // A mixed colour is given as `color(srgb …)`, with channels up to 1.
      const full = color.startsWith('color(') ? 1 : 255;
      const [red, green, blue] = color
        .match(/[\d.]+/g)!
        .map((part) => ((+part / full + 0.055) / 1.055) ** 2.4);
      return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
    };
    let behind: Element = element;
    while (/^rgba.*, 0\)$/.test(getComputedStyle(behind).backgroundColor)) behind = behind.parentElement!;
    const ink = pseudo ? getComputedStyle(element, pseudo).backgroundColor : getComputedStyle(element).color;
    const ratio = luminance(ink) / luminance(getComputedStyle(behind).backgroundColor);
    return Math.max(ratio, 1 / ratio);
  }, pseudo);
}

export function styleOf(locator: Locator, property: string, pseudo?: string): Promise<string> {
  return locator.evaluate(
    (element, [property, pseudo]) => getComputedStyle(element, pseudo).getPropertyValue(property!),
    [property, pseudo],
  );
}

/** Where the words of each item and of its shortcut are, measured from the side where reading starts. */
export function columns(items: Locator) {
  return items.evaluateAll((elements) =>
    elements.map((item) => {
      const isRtl = getComputedStyle(item).direction === 'rtl';
      const span = (rects: DOMRect[]) => {
        const edges = rects.flatMap(({ left, right }) => (isRtl ? [-left, -right] : [left, right]));
        return { start: Math.round(Math.min(...edges)), end: Math.round(Math.max(...edges)) };
      };
      const words = [...item.childNodes]
        .filter((node) => !(node as Element).ariaHidden)
        .flatMap((node) => {
          const range = document.createRange();
          range.selectNodeContents(node);
          return [...range.getClientRects()];
        });
      const shortcut = item.querySelector('.ngx-contextmenu-shortcut')?.getBoundingClientRect();
      const row = item.getBoundingClientRect();
      return {
        text: span(words),
        shortcut: shortcut && span([shortcut]),
        row: span([row]),
        height: row.height,
      };
    }),
  );
}
