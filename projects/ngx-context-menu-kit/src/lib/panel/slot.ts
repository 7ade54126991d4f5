import { setAttribute } from '../dom/tree';
import type { Row } from '../model/row';
import { splitAtKey, underlineKey } from './access-key';
import { rowText } from './row-text';

const CONTROL =
  ':is(a[href], button, input, select, textarea, [contenteditable], [tabindex]):not(:disabled, [tabindex="-1"], [type=hidden])';
const ARIA_KEYS: Record<string, string> = {
  ctrl: 'Control',
  cmd: 'Meta',
  del: 'Delete',
  esc: 'Escape',
  '⌘': 'Meta+',
  '⌃': 'Control+',
  '⌥': 'Alt+',
  '⇧': 'Shift+',
};

/** A row that is drawn, and its `li`. */
export class Slot {
  index = 0;
  element!: HTMLElement;
  private attributeNames: string[] = [];
  private removeUnderline?: () => void;

  constructor(
    readonly row: Row,
    readonly id: string,
  ) {}

  /** The `a` of an item, or the `span` of any other row. */
  get body(): HTMLElement | null {
    return this.element.firstElementChild as HTMLElement | null;
  }

  /** What can take focus in a passive row. */
  get controls(): HTMLElement[] {
    return this.row.type === 'passive' ? [...this.element.querySelectorAll<HTMLElement>(CONTROL)] : [];
  }

  get label(): [before: string, accessKey: string, after: string] {
    return splitAtKey(this.row.state.text, this.row.item.accessKey);
  }

  /** The shortcut in the key names that ARIA asks for. */
  get ariaShortcut(): string | undefined {
    return this.row.state.shortcut?.replace(
      /\b(ctrl|cmd|del|esc)\b|([⌘⌃⌥⇧])\+?/gi,
      (name, _, sign) => ARIA_KEYS[sign ?? name.toLowerCase()],
    );
  }

  /** Sets what a template cannot bind: attributes by name, and what depends on the content just drawn. */
  decorate(): void {
    const { body, row } = this;
    if (!body) return;
    const { attributes, template, component } = row.state;
    const names = attributes.map(([name]) => name);
    for (const name of this.attributeNames) if (!names.includes(name)) body.removeAttribute(name);
    for (const [name, value] of attributes) setAttribute(body, name, value);
    this.attributeNames = names;

    // ARIA does not let an `li` be a group, and a group takes no name from its content.
    if (row.type === 'header') {
      setAttribute(body, 'role', 'group');
      setAttribute(body, 'aria-label', rowText(row, body));
    }
    // A menu may own nothing but items and groups, so controls need an item around them.
    if (row.type === 'passive' && !names.includes('role'))
      setAttribute(body, 'role', this.controls.length ? 'menuitem' : null);

    this.dispose();
    if (row.item.accessKey && (template || component))
      this.removeUnderline = underlineKey(body, row.item.accessKey);
  }

  dispose(): void {
    this.removeUnderline?.();
  }
}
