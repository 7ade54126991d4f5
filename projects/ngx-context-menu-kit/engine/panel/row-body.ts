import type { ViewContainerRef } from '@angular/core';
import { sameList } from 'ngx-context-menu-kit/private/front';
import { iconElement, iconIdentity, type Row } from 'ngx-context-menu-kit/private/rows';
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
    const { state } = this.row;
    const icon = this.row.isAction && hasIconColumn ? this.#drawIcon() : undefined;
    this.#content.show(state.content);
    const label = this.#showsText() ? this.#drawLabel() : undefined;
    this.#arrange([icon, label], [this.#drawDescription(id), this.#drawShortcut()]);
    this.#content.check(state.inputs);
    this.#iconContent?.check(state.icon.inputs);
    this.#underlineKeyInContent();
  }

  dispose(): void {
    this.#content.show(undefined);
    this.#iconContent?.show(undefined);
    this.#removeUnderline?.();
  }

  /** A template item may have a `text` and nothing between its tags. */
  #showsText(): boolean {
    const { text, content } = this.row.state;
    return !content || (!!text && !this.#content.nodes.length);
  }

  /** Puts the columns on each side of the content. The content is moved only if it must be, as it would lose focus. */
  #arrange(start: (HTMLElement | undefined)[], end: (HTMLElement | undefined)[]): void {
    const { element } = this;
    const hasNewStart = this.#remember('start', [...start, this.row.state.content]);
    const hasNewEnd = this.#remember('end', end);
    if (hasNewStart) element.replaceChildren(...start.filter((column) => !!column), ...this.#content.nodes);
    if (!hasNewStart && !hasNewEnd) return;
    this.#columns.description?.remove();
    this.#columns.shortcut?.remove();
    for (const column of end) if (column) element.append(column);
  }

  #underlineKeyInContent(): void {
    const { state, item } = this.row;
    this.#removeUnderline?.();
    if (state.content && item.accessKey) this.#removeUnderline = underlineKey(this.element, item.accessKey);
  }

  #drawDescription(id: string): HTMLElement | undefined {
    const { description } = this.row.state;
    if (!description) return undefined;
    const column = this.#column('description', [description], () => [description]);
    column.id = `${id}-description`;
    return column;
  }

  #drawShortcut(): HTMLElement | undefined {
    const { shortcut } = this.row.state;
    if (!shortcut || !this.row.isAction) return undefined;
    return this.#column('shortcut', [shortcut], () => [shortcut]);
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
    const column = this.#columns[name] ?? create('span', name);
    this.#columns[name] = column;
    if (this.#remember(name, shows)) {
      if (name !== 'label') column.setAttribute('aria-hidden', 'true');
      // An icon's ligature and the names of keys must not be translated.
      if (name === 'icon' || name === 'shortcut') column.setAttribute('translate', 'no');
      column.replaceChildren(...fill());
    }
    return column;
  }

  /** Records what a part shows now, and tells whether that is a change. */
  #remember(part: Part, shows: unknown[]): boolean {
    const previous = this.#drawn[part];
    this.#drawn[part] = shows;
    return !previous || !sameList(previous, shows);
  }
}
