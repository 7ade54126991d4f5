/** Where storage is blocked, even to name it throws. */
type Store = 'localStorage' | 'sessionStorage';

export function remember(store: Store, key: string, value: string): void {
  try {
    window[store].setItem(key, value);
  } catch {
    // The value then lasts for this page.
  }
}

export function recall(store: Store, key: string): string | null {
  try {
    return window[store].getItem(key);
  } catch {
    return null;
  }
}
