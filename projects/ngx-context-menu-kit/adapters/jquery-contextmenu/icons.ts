import type { ContextMenuItem } from 'ngx-context-menu-kit';
import { drawIcons } from './icon-styles';
import { wrapped } from './jquery';
import type { KeyedItem } from './types';
import { elementsOf } from '../shared/label-markup';

/** An item's `icon`: Font Awesome classes, a name, or a function that gives classes or an element with them. */
export function keyedIcon(key: string, item: KeyedItem): ContextMenuItem['icon'] {
  const { icon } = item;
  if (!icon) return icon;
  if (typeof icon === 'string' && /^fa[bsdrl]? /.test(icon)) return icon;
  if (typeof icon === 'string' && icon.startsWith('fa-')) return `fa ${icon}`;
  return (_, { trigger }) => {
    let classes: unknown = `context-menu-icon context-menu-icon-${icon}`;
    if (typeof icon === 'function') {
      const target = wrapped(trigger);
      // The row is the menu's to draw, so what the function does to its element goes to one outside the page.
      const result = icon.call(target, target, wrapped(document.createElement('li')), key, item);
      classes = elementsOf(result)[0]?.getAttribute('class') ?? result;
    }
    if (typeof classes !== 'string') return undefined;
    drawIcons(classes, trigger);
    return classes;
  };
}
