import { type ContextMenuItem, isRecord } from 'ngx-context-menu-kit/private/front';
import { isAction, type ItemPath } from './item-path';

/** An item's `alternate`, with the overrides of its menu. One that is wrong counts as none. */
export function alternateItemOf({ item, menu, first }: ItemPath): ContextMenuItem | undefined {
  const { alternate } = item;
  if (!alternate || first || !isRecord(item.alternate) || !isAction(item) || !isAction(alternate))
    return undefined;
  return menu?.override?.(alternate) ?? alternate;
}

export function alternatePathOf(first: ItemPath): ItemPath | undefined {
  if (first.alternate) return first.alternate;
  const item = alternateItemOf(first);
  return item && { item, menu: first.menu, parent: first.parent, context: first.context, first };
}

/** These paths, each followed by its alternate. */
export function includingAlternates(paths: readonly ItemPath[]): ItemPath[] {
  return paths.flatMap((path) => {
    const alternate = alternatePathOf(path);
    return alternate ? [path, alternate] : path;
  });
}
