import type { Level, MenuHandle } from 'ngx-context-menu-kit/engine';
import { consume, listen } from 'ngx-context-menu-kit/front';
import { create } from '../shared/element';
import { Finder } from './finder';
import { wordsOf } from './fold';
import { markWords } from './marks';

/** The field above a menu's rows. Focus stays in it, and `aria-activedescendant` tells which row is highlighted. */
export class SearchField {
  readonly #input: HTMLInputElement;
  readonly #status = create('span', 'search-status', { role: 'status' });
  readonly #finder: Finder;
  #hasTyped = false;
  #holdsFocus: boolean;
  readonly #menu: MenuHandle;
  readonly #root: Level;

  constructor(menu: MenuHandle, root: Level) {
    const { chain, request, lifetime } = menu;
    const { element, list, id } = root.panel;
    const name = root.settings.searchText ?? 'Search';
    this.#menu = menu;
    this.#root = root;
    root.rowList.view = this.#finder = new Finder(root);
    const input = (this.#input = create('input', 'search-input', {
      type: 'search',
      placeholder: name,
      autocomplete: 'off',
      autocapitalize: 'off',
      spellcheck: 'false',
      enterkeyhint: 'go',
      'aria-label': name,
      'aria-controls': id,
      'aria-autocomplete': 'list',
    }));
    const box = create('div', 'search', { role: 'search' });
    box.append(input, this.#status);
    element.prepend(box);
    root.overlay.host.classList.add('ngx-contextmenu-searchable');
    root.positioner.apply();

    // Focus would bring up a keyboard over half of the menu.
    const waitsForTap = chain.stage.isTouch && request.event?.type !== 'keydown';
    this.#holdsFocus = !waitsForTap;
    listen(input, 'focus', () => (this.#holdsFocus = chain.takesFocus = true));
    listen(input, 'blur', () => (this.#holdsFocus = !waitsForTap));
    listen(input, 'input', (event) => this.#search(event));
    // The menu cancels a press to keep focus where it is, and the page has no business with what is typed.
    for (const type of ['mousedown', 'keyup', 'keypress', 'input', 'change'])
      listen(input, type, (event) => event.stopPropagation(), false);
    chain.stage.focus.redirect = (target) => {
      this.#point();
      return this.#holdsFocus && (target === list || target.parentNode?.parentNode === list) ? input : target;
    };
    if (chain.hasFocus && chain.current === root && !waitsForTap) this.#focus();
    lifetime.add(() => markWords([], []));
    lifetime.add(() => this.#finder.stop());
  }

  /** Brings the marks and what is announced up to date with the rows. */
  sync(): void {
    const { words, count, emptyText } = this.#finder;
    const { panel, settings } = this.#root;
    const { searchText } = settings;
    this.#point();
    markWords(count ? panel.slots.map(({ element }) => element) : [], words);
    // An app in another language has given its own word, and no plural of ours would suit it.
    const found = searchText ? `${searchText}: ${count}` : `${count} match${count > 1 ? 'es' : ''}`;
    const status = words.length ? (count ? found : emptyText) : '';
    if (status !== this.#status.textContent) this.#status.textContent = status;
  }

  /** Tells whether the key is the field's. If so, the browser goes on to type it there. */
  takesKey(event: KeyboardEvent): boolean {
    const { chain } = this.#menu;
    const input = this.#input;
    const { key, repeat } = event;
    const { value } = input;
    const isAtRoot = chain.deepest === this.#root;
    if (key === 'Escape') {
      if (!repeat && !(value && isAtRoot)) return false;
      consume(event);
      if (!repeat) this.#clear(event);
      return true;
    }
    if (!this.#isForField(event, isAtRoot)) return false;
    event.stopPropagation();
    chain.closeBelow(this.#root, event);
    this.#focus();
    return true;
  }

  #isForField(event: KeyboardEvent, isAtRoot: boolean): boolean {
    const { key, ctrlKey, metaKey } = event;
    const { value, selectionStart } = this.#input;
    const isChord = (ctrlKey || metaKey) && !event.getModifierState('AltGraph');
    // One Backspace too many must not be taken for a shortcut, so these stay the field's once it is empty again.
    if (/^(Backspace|Delete)$/.test(key)) return this.#hasTyped;
    if (ctrlKey && /^(Home|End)$/.test(key)) return false;
    if (/^(Arrow(Left|Right)|Home|End)$/.test(key)) {
      const forward = this.#menu.chain.stage.surroundings.isRtl ? 'ArrowLeft' : 'ArrowRight';
      const opens =
        key === forward && selectionStart === value.length && this.#root.cursor.active?.hasChildren;
      return !!value && isAtRoot && !opens;
    }
    if (isChord) return this.#hasTyped && /^([acvxyz]|[^ -~])$/i.test(key);
    return key === ' ' ? !!value : /^(.|Dead|Process)$/u.test(key);
  }

  #focus(): void {
    this.#menu.chain.stage.focus.enter(this.#input);
  }

  #clear(event: Event): void {
    this.#input.value = '';
    this.#search(event);
  }

  #search(event: Event): void {
    const { chain } = this.#menu;
    const root = this.#root;
    const { rowList, cursor, panel, positioner, overlay } = root;
    const finder = this.#finder;
    const words = wordsOf(this.#input.value);
    this.#hasTyped = true;
    chain.closeBelow(root, event);
    if (root.lifetime.closed) return;
    if (!finder.words.length) this.#keepSize();
    overlay.host.classList.toggle('ngx-contextmenu-searching', words.length > 0);

    finder.words = words;
    finder.isKeystroke = true;
    panel.list.scrollTop = 0;
    chain.stage.zone.inside(() => {
      rowList.update();
      finder.isKeystroke = false;
      panel.setActive(undefined);
      cursor.read();
      root.draw();
    }, false);
    cursor.followScroll();
    // The field stays where it is, also in a menu that opened upwards.
    positioner.isHeld = true;
    positioner.apply();
    const best = words.length ? rowList.rows.find((row) => row.read(root.settings).enabled) : undefined;
    chain.highlight(root, best, event, true);
  }

  /** Tells the stylesheet the menu's size, so that it does not jump about as the matches change. */
  #keepSize(): void {
    const { element, list } = this.#root.panel;
    const { offsetWidth } = element;
    element.style.setProperty('--_rows-height', `${list.offsetHeight}px`);
    element.style.setProperty('--_width', `${offsetWidth}px`);
  }

  #point(): void {
    const { panel } = this.#root;
    const id = panel.slotOf(panel.active)?.id;
    if (id) this.#input.setAttribute('aria-activedescendant', id);
    else this.#input.removeAttribute('aria-activedescendant');
  }
}
