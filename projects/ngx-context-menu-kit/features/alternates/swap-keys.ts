import type { MenuHandle } from 'ngx-context-menu-kit/private/engine';
import { isTextField, targetOf } from 'ngx-context-menu-kit/private/front';

/** Milliseconds after a letter in which Shift is for the next one. */
const TYPING_PAUSE = 1000;

/**
 * Follows Alt and Shift for one opening, and redraws the menu for them. A key counts only once it has been seen to go
 * down, so one that helped to open the menu does not.
 */
export class SwapKeys {
  /** Whether the alternates have the rows. It stands still during a press, so that what was pressed is what runs. */
  showsAlternates = false;
  readonly #held = new Set<string>();
  #isPressing = false;
  #typedAt = -Infinity;
  readonly #menu: MenuHandle;

  constructor(menu: MenuHandle) {
    this.#menu = menu;
    menu.on<KeyboardEvent>('keydown', (event) => this.#onKeyDown(event));
    menu.on<KeyboardEvent>('keyup', (event) => this.#onKeyUp(event));
    menu.on<PointerEvent>('pointermove', (event) => {
      // A scrollbar keeps the release to itself.
      if (!event.buttons) this.#isPressing = false;
      this.#dropReleased(event);
    });
    menu.on('pointerdown', () => {
      this.#isPressing = true;
    });
    // The click comes after the release, in the same task.
    menu.on('pointerup pointercancel', () => setTimeout(() => this.#endPress()));
    menu.on('blur', (event) => {
      if (event.target === event.currentTarget) this.#dropAll();
    });
  }

  #onKeyDown(event: KeyboardEvent): void {
    this.#keepFromBrowser(event);
    const isNewPress = !event.repeat;
    if (isNewPress && event.key === 'Alt') this.#held.add('Alt');
    if (isNewPress && event.key === 'Shift' && !this.#isTyping(event)) this.#held.add('Shift');
    if (this.#types(event)) {
      this.#typedAt = event.timeStamp;
      this.#held.delete('Shift');
    }
    this.#dropReleased(event);
  }

  #onKeyUp(event: KeyboardEvent): void {
    this.#keepFromBrowser(event);
    this.#dropReleased(event);
  }

  /** On Windows and Linux, Alt alone would move focus to the browser's own menu. */
  #keepFromBrowser(event: KeyboardEvent): void {
    if (event.key === 'Alt' && this.#hasAlternates()) event.preventDefault();
  }

  #isTyping(event: KeyboardEvent): boolean {
    const target = targetOf(event) as HTMLInputElement;
    // A search field has focus all along, and so tells nothing until it holds text.
    const isIdleSearch = !!target.matches?.('.ngx-contextmenu-search > input') && !target.value;
    return (isTextField(target) && !isIdleSearch) || event.timeStamp - this.#typedAt < TYPING_PAUSE;
  }

  /** Space picks a row, and so does the access key of an alternate that shows. */
  #types({ key, ctrlKey, metaKey }: KeyboardEvent): boolean {
    if (!/^\S$/u.test(key) || ctrlKey || metaKey) return false;
    const { rows } = this.#menu.chain.current.rowList;
    return !rows.some(({ first, item }) => first && item.accessKey?.toLowerCase() === key.toLowerCase());
  }

  /** Every event tells of both keys, which makes up for a release that another window had. */
  #dropReleased({ altKey, shiftKey }: KeyboardEvent | PointerEvent): void {
    if (!altKey) this.#held.delete('Alt');
    if (!shiftKey) this.#held.delete('Shift');
    this.#apply();
  }

  #dropAll(): void {
    this.#held.clear();
    this.#endPress();
  }

  #endPress(): void {
    this.#isPressing = false;
    this.#apply();
  }

  #apply(): void {
    const isHeld = this.#held.size > 0;
    if (this.#isPressing || this.#menu.lifetime.closed || isHeld === this.showsAlternates) return;
    this.showsAlternates = isHeld;
    if (!this.#hasAlternates()) return;
    const { chain } = this.#menu;
    // At once, as the next key may come before the next frame.
    chain.stage.changes.inside(() => {
      chain.read();
      chain.draw();
    }, false);
  }

  #hasAlternates(): boolean {
    return this.#menu.chain.levels.some(({ rowList }) =>
      rowList.rows.some((row) => row.first ?? row.item.alternate),
    );
  }
}
