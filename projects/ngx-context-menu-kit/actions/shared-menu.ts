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
  type MenuDefinition,
  STRING,
  validateFieldNames,
  validateSource,
} from 'ngx-context-menu-kit/private/front';
import { type InlineSection, peekMenu } from 'ngx-context-menu-kit/private/items';
import { Subscription } from 'rxjs';
import { Duplicates } from './duplicates';
import { Overrides } from './overrides';

interface Contribution {
  section: string;
  order: number;
  /** A section of its own, so that a failure costs no other. */
  item: InlineSection;
}

/** What a `contextMenuToken` provides. */
export class SharedMenu {
  readonly #contributions = new Set<Contribution>();
  /** They are put in order when they are first read after a change. */
  #entries?: ContextMenuEntry[];
  readonly #sections: readonly string[];
  readonly #overrides: Overrides;
  readonly #duplicates?: Duplicates;

  constructor(name: string, sections: readonly string[], injector: Injector) {
    const definition: MenuDefinition = {
      isShared: true,
      entries: () => this.#arranged(),
      shown: () => this.#duplicates?.checkSoon(),
      enclose: (inner) => this.#enclose(inner),
    };
    definitions.set(this, definition);
    this.#sections = sections;
    this.#overrides = new Overrides(definition);
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      const context: ItemContext = { source: this, subject: undefined, injector };
      const menuOf = ({ item }: Contribution): MenuDefinition | undefined => {
        const menu = peekMenu(item.children, context);
        return menu && this.#overrides.over(menu);
      };
      this.#duplicates = new Duplicates(name, context, () => [...this.#contributions].map(menuOf));
    }
  }

  add(source: ContextMenuSource, { section = '', order = 0 } = {}): () => void {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      validateSource(source);
      demand('add(): "section"', STRING, section);
      demand('add(): "order"', ['a number', Number.isFinite], order);
    }
    const added: Contribution = {
      section,
      order,
      item: { type: 'section', isInline: true, children: source ?? null },
    };
    this.#contributions.add(added);
    this.#changed();
    this.#duplicates?.checkSoon();
    return undoneWithContext(() => {
      if (this.#contributions.delete(added)) this.#changed();
    });
  }

  override(id: string, fields: ContextMenuItem): () => void {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      demand('override()', ['an id first', STRING[1]], id);
      demand('override()', ['an object of item fields second', isRecord], fields);
      validateFieldNames('override()', fields);
    }
    return undoneWithContext(this.#overrides.add(id, fields));
  }

  #changed(): void {
    this.#entries = undefined;
    builderRevision.bump();
  }

  #enclose(inner: MenuDefinition): MenuDefinition {
    const menu = this.#overrides.over(inner);
    this.#duplicates?.noteShown(menu);
    return menu;
  }

  #arranged(): ContextMenuEntry[] {
    if (this.#entries) return this.#entries;
    const sections = this.#sections;
    const rank = ({ section }: Contribution): number =>
      sections.includes(section) ? sections.indexOf(section) : sections.length;
    const sorted = [...this.#contributions].sort(
      (first, second) =>
        rank(first) - rank(second) ||
        compareNames(first.section, second.section) ||
        first.order - second.order,
    );
    this.#entries = sorted.flatMap(({ section, item }, index) => {
      const startsSection = index > 0 && section !== sorted[index - 1].section;
      return startsSection ? [null, item] : [item];
    });
    return this.#entries;
  }
}

/** A page's first `localeCompare` loads the collation rules, which takes longer than opening a menu. */
function compareNames(first: string, second: string): number {
  return first === second ? 0 : first.localeCompare(second);
}

/** Has the injection context undo a change at its end. What is undone by hand before that is let go of. */
function undoneWithContext(undo: () => void): () => void {
  const lifetime = new Subscription(undo);
  const end = (): void => lifetime.unsubscribe();
  const forget = injectionContext()?.onDestroy(end);
  return () => {
    if (!lifetime.closed) forget?.();
    end();
  };
}

function injectionContext(): DestroyRef | undefined {
  try {
    return inject(DestroyRef);
  } catch {
    // Angular tells that there is none only by throwing. Then it is for the caller to undo.
    return undefined;
  }
}
