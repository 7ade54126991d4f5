import {
  type ContextMenuTexts,
  isFunction,
  type ItemContext,
  type Settings,
} from 'ngx-context-menu-kit/private/front';
import { attempt, FAILED } from 'ngx-context-menu-kit/private/items';

/** A feature brings the defaults of its own words. */
export type Words = ContextMenuTexts &
  Required<Pick<ContextMenuTexts, 'menu' | 'loading' | 'empty' | 'error'>>;

/** The library's words as they are now. A word given as `undefined` is not given. */
export function wordsOf(settings: Settings, context: ItemContext): Words {
  const words: Words = { menu: 'Context menu', loading: 'Loading…', empty: 'Empty', error: 'Could not load' };
  for (const given of settings.allTexts) {
    const texts = isFunction(given) ? attempt(context, given) : given;
    if (texts && texts !== FAILED)
      for (const [name, text] of Object.entries(texts))
        if (text !== undefined) Reflect.set(words, name, text);
  }
  words.empty = settings.emptyText ?? words.empty;
  return words;
}
