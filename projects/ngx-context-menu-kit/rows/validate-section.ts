import { type MenuDefinition, menuError } from 'ngx-context-menu-kit/private/front';
import { isSection, type ItemPath } from 'ngx-context-menu-kit/private/items';

const MAX_NESTING = 16;

/** Throws if the item that `source` belongs to is a section with no source, or one that would never end. */
export function validateSection(
  parent: ItemPath | undefined,
  source: unknown,
  menu: MenuDefinition | undefined,
): void {
  if (!parent || !isSection(parent.item)) return;
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && source === undefined && !parent.menu?.isUnchecked)
    throw menuError('A section has no source. Give it "children", or [subMenu] in a template.');
  const around = sectionsAround(parent);
  const holdsItself = !!menu && around.some((section) => section.menu === menu);
  if (holdsItself || around.length > MAX_NESTING) throw menuError('A section is inside itself.');
}

function sectionsAround(path: ItemPath | undefined): ItemPath[] {
  return path && isSection(path.item) ? [path, ...sectionsAround(path.parent)] : [];
}
