import { recall, remember } from './storage';

const placeKey = (): string => `context-menu-site-place ${location.pathname}${location.search}`;

/**
 * For a page that a script draws, once it has. The browser scrolls back sooner, while the page is still short,
 * so a reload or Back would land at the top.
 */
export function returnToPlace(): void {
  const [arrival] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const place = recall('sessionStorage', placeKey());
  if (place && arrival?.type !== 'navigate') scrollTo(0, Number(place));
  addEventListener('pagehide', () => remember('sessionStorage', placeKey(), `${scrollY}`));
}

/** Puts the reader's work in the address, for a reload or a link. */
export function setQuery(query: URLSearchParams): void {
  const address = new URL(location.href);
  address.search = `${query}`;
  try {
    history.replaceState(history.state, '', address);
  } catch {
    // Safari refuses a long run of quick changes. A later one brings the address up to date.
  }
}
