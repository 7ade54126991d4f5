import type { Row } from 'ngx-context-menu-kit/private/rows';
import { classes } from '../dom/element';

/** What describes an item to a screen reader in place of an attribute: its access key, and that it is busy. */
export function hintOf({ item, state, source }: Row): string | undefined {
  const { loading } = source.list.words;
  return classes(
    // With an `accesskey` attribute the browser would run the item as well. Orca skips a bare letter of the name.
    item.accessKey && `(${item.accessKey})`,
    // Orca says nothing of `aria-busy` on an item.
    state.busy && state.text !== loading && loading,
  );
}
