import type { ViewContainerRef } from '@angular/core';
import { sameList } from 'ngx-context-menu-kit/front';
import { iconElement, iconIdentity, type Row } from 'ngx-context-menu-kit/rows';
import { create } from '../dom/element';
import { splitAtKey, underlineKey } from './access-key';
import { ContentView } from './content-view';

type Column = 'icon' | 'label' | 'description' | 'shortcut';
type Part = Column | 'start' | 'end';

/** What is inside a row: its icon, its text or content, its description and its shortcut. */
export class RowBody {
  readonly #content: ContentView;
  #iconContent?: ContentView;
  readonly #columns: Partial<Record<Column, HTMLElement>> = {};
  readonly #drawn: Partial<Record<Part, unknown[]>> = {};
  #removeUnderline?: () => void;
  readonly #views: ViewContainerRef;

  constructor(
    readonly element: HTMLElement,
    readonly row: Row,
    views: ViewContainerRef,
  ) {
    this.#views = views;
    this.#content = new ContentView(row, views, (error) => row.failDrawing(error));
  }

  draw(id: string, hasIconColumn: boolean): void {
    const { element, row } = this;
    const { text, content, description: note, shortcut: keys } = row.state;
    const icon = row.isAction && hasIconColumn && this.#drawIcon();
    this.#content.show(content);
    // A template item may have a `text` and nothing between its tags.
    const label = (!content || (!!text && !this.#content.nodes.length)) && this.#drawLabel();
    const description = !!note && this.#column('description', [note], () => [note]);
    if (description) description.id = `${id}-description`;
    const shortcut = row.isAction && !!keys && this.#column('shortcut', [keys], () => [keys]);

    const hasNewStart = this.#differs('start', [icon, label, content]);
    if (hasNewStart)
      element.replaceChildren(...[icon, label, ...this.#content.nodes].filter((node) => !!node));
    // Apart from the content, which would lose focus if it were put in again.
    if (this.#differs('end', [description, shortcut]) || hasNewStart) {
      this.#columns.description?.remove();
      this.#columns.shortcut?.remove();
      for (const column of [description, shortcut]) if (column) element.append(column);
    }
    this.#content.check(row.state.inputs);
    this.#iconContent?.check(row.state.icon.inputs);

    const { accessKey } = row.item;
    this.#removeUnderline?.();
    if (content && accessKey) this.#removeUnderline = underlineKey(element, accessKey);
  }

  dispose(): void {
    this.#content.show(undefined);
    this.#iconContent?.show(undefined);
    this.#removeUnderline?.();
  }

  #drawLabel(): HTMLElement {
    const { state, item } = this.row;
    return this.#column('label', [state.text, item.accessKey], () => {
      const [before, key, after] = splitAtKey(state.text, item.accessKey);
      return key ? [before, Object.assign(create('u'), { textContent: key }), after] : [before];
    });
  }

  #drawIcon(): HTMLElement {
    const { icon } = this.row.state;
    return this.#column('icon', iconIdentity(icon), () => {
      this.#iconContent ??= new ContentView(this.row, this.#views, (error) => this.#dropIcon(error));
      this.#iconContent.show(undefined);
      this.#iconContent.show(icon.template ?? icon.component);
      const element = iconElement(icon, document);
      return element ? [element] : this.#iconContent.nodes;
    });
  }

  #dropIcon(error: unknown): void {
    this.#columns.icon?.replaceChildren();
    this.row.context.report?.(error);
  }

  /** Gives a column's element, filled anew if what it shows has changed. */
  #column(name: Column, shows: unknown[], fill: () => (Node | string)[]): HTMLElement {
    const column = (this.#columns[name] ??= create('span', name));
    if (this.#differs(name, shows)) {
      if (name !== 'label') column.setAttribute('aria-hidden', 'true');
      // Ligatures and the names of keys are no words.
      if (name === 'icon' || name === 'shortcut') column.setAttribute('translate', 'no');
      column.replaceChildren(...fill());
    }
    return column;
  }

  #differs(part: Part, shows: unknown[]): boolean {
    const previous = this.#drawn[part];
    this.#drawn[part] = shows;
    return !previous || !sameList(previous, shows);
  }
}
