import { DestroyRef, inject, type Injector } from '@angular/core';
import {
  builderRevision,
  type ContextMenuEntry,
  type ContextMenuItem,
  type ContextMenuSource,
  definitions,
  demand,
  isRecord,
  type ItemContext,
  STRING,
  validateSource,
} from 'ngx-context-menu-kit/front';
import { type InlineSection, peekMenu } from 'ngx-context-menu-kit/items';
import { warnOfDuplicates } from './duplicates';
import { createOverrides, type Overrides } from './overrides';

interface Contribution {
  section: string;
  order: number;
  /** A section of its own, so that a failure costs no other. */
  item: InlineSection;
}

/** What a `contextMenuToken` provides. */
export class SharedMenu {
  #contributions: Contribution[] = [];
  #entries: ContextMenuEntry[] = [];
  readonly #sections: readonly string[];
  readonly #overrides: Overrides;
  readonly #warn?: () => void;

  constructor(name: string, sections: readonly string[], injector: Injector) {
    const context: ItemContext = { source: this, subject: undefined, injector };
    this.#sections = sections;
    this.#overrides = createOverrides(context, (source) => source instanceof SharedMenu);
    if (typeof ngDevMode === 'undefined' || ngDevMode)
      this.#warn = () =>
        warnOfDuplicates(
          name,
          this.#contributions.map(({ item }) => item.children),
          context,
        );
    const isEmpty = ({ item }: Contribution): boolean | undefined =>
      peekMenu(item.children, context)
        ?.entries()
        .every((entry) => !entry || entry.visible === false);
    definitions.set(this, {
      entries: () => this.#entries,
      isEmpty: () => this.#contributions.every(isEmpty),
      shown: this.#warn,
    });
  }

  add(source: ContextMenuSource, { section = '', order = 0 } = {}): () => void {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      validateSource(source);
      demand('add(): "section"', STRING, section);
      demand('add(): "order"', ['a number', Number.isFinite], order);
    }
    const overrides = this.#overrides;
    const item: InlineSection = {
      type: 'section',
      isInline: true,
      get children() {
        return overrides.over(source ?? null);
      },
    };
    const added = { section, order, item };
    this.#arrange([...this.#contributions, added]);
    this.#warn?.();
    return undoneWithContext(() => this.#arrange(this.#contributions.filter((other) => other !== added)));
  }

  override(id: string, fields: ContextMenuItem): () => void {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      demand('override()', ['an id first', STRING[1]], id);
      demand('override()', ['an object of item fields second', isRecord], fields);
    }
    return undoneWithContext(this.#overrides.add(id, fields));
  }

  #arrange(contributions: Contribution[]): void {
    const sections = this.#sections;
    const rank = ({ section }: Contribution): number => [...sections, section].indexOf(section);
    this.#contributions = contributions.sort(
      (first, second) =>
        rank(first) - rank(second) ||
        first.section.localeCompare(second.section) ||
        first.order - second.order,
    );
    this.#entries = contributions.flatMap(({ section, item }, index) =>
      index && section !== contributions[index - 1].section ? [null, item] : item,
    );
    builderRevision.bump();
  }
}

function undoneWithContext(undo: () => void): () => void {
  try {
    inject(DestroyRef).onDestroy(undo);
  } catch {
    // Outside an injection context, it is for the caller to undo.
  }
  return undo;
}
