import { MENU_ITEM } from './markup';

const TEXTS = ['type', 'label', 'icon', 'radiogroup'];
const FLAGS = ['checked', 'disabled', 'default'];

/**
 * Scripts written for `<menuitem>` read `this.checked` and set `item.disabled`, which browsers no longer provide.
 * This makes such properties reflect their attributes again, keeping what a script has set so far.
 */
export function restoreProperties(menu: Element): void {
  for (const item of menu.querySelectorAll(MENU_ITEM)) {
    for (const name of [...TEXTS, ...FLAGS]) {
      const earlier = Object.getOwnPropertyDescriptor(item, name);
      if (earlier?.get) continue;
      Object.defineProperty(item, name, reflection(name));
      if (earlier) Object.assign(item, { [name]: earlier.value });
    }
  }
}

function reflection(name: string): PropertyDescriptor & ThisType<Element> {
  const isFlag = FLAGS.includes(name);
  return {
    configurable: true,
    get(): boolean | string {
      return isFlag ? this.hasAttribute(name) : (this.getAttribute(name) ?? '');
    },
    set(value: unknown): void {
      if (isFlag) this.toggleAttribute(name, !!value);
      else this.setAttribute(name, `${value}`);
    },
  };
}
