import { afterEveryRender, type AfterRenderRef, untracked } from '@angular/core';
import type { MenuDefinition } from 'ngx-context-menu-kit/front';
import type { RowList, SourceRows } from 'ngx-context-menu-kit/rows';
import type { ActionScope } from './action-scope';

/** Notices that a `<context-menu>` has other items or inputs. They are plain properties, though bound to signals. */
export class TemplateInputs {
  readonly #scope: ActionScope;
  #menus: MenuDefinition[] = [];
  #seen: unknown[] = [];
  #hasJustChanged = false;
  #render?: AfterRenderRef;

  constructor(scope: ActionScope) {
    this.#scope = scope;
  }

  /** Call it after each read of the list. */
  watch(list: RowList): void {
    const { context, lifetime } = this.#scope;
    this.#listen(list.sources.flatMap(menusIn));
    if (!this.#menus.length || this.#render) return;
    // An item may be in a view that is checked apart from its menu's.
    this.#render = untracked(() => afterEveryRender(this.#compare, { injector: context.injector }));
    lifetime.add(() => this.#listen([]));
  }

  #listen(menus: MenuDefinition[]): void {
    for (const menu of this.#menus) menu.checked?.delete(this.#compare);
    for (const menu of (this.#menus = menus)) (menu.checked ??= new Set()).add(this.#compare);
    this.#seen = this.#look();
  }

  #look(): unknown[] {
    return this.#menus.flatMap((menu) => [
      menu.disabled?.(),
      ...menu.entries().flatMap((item) => {
        const values = [];
        // Not `Object.values`, which would miss what is behind an override.
        for (const name in item as object) values.push(Reflect.get(item as object, name));
        return [item, ...values];
      }),
    ]);
  }

  readonly #compare = (): void => {
    const [before, now] = [this.#seen, (this.#seen = this.#look())];
    // A binding that makes a new object at every check would otherwise ask for check after check.
    const counts = (value: unknown): boolean => !this.#hasJustChanged || Object(value) !== value;
    this.#hasJustChanged =
      now.length !== before.length ||
      now.some((value, index) => !Object.is(value, before[index]) && counts(value));
    if (this.#hasJustChanged) this.#scope.changed();
  };
}

function menusIn({ definition, rows }: SourceRows): MenuDefinition[] {
  return [
    ...(definition?.element ? [definition] : []),
    ...rows.flatMap(({ section }) => (section ? menusIn(section) : [])),
  ];
}
