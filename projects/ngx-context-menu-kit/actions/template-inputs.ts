import { afterEveryRender, type AfterRenderRef, untracked } from '@angular/core';
import type { MenuDefinition } from 'ngx-context-menu-kit/private/front';
import type { Branch, Row, RowList } from 'ngx-context-menu-kit/private/rows';
import type { ActionScope } from './action-scope';

/**
 * Notices that a `<context-menu>` has other items or inputs. They are plain properties, though bound to signals.
 * Call what it gives after each read of a list.
 */
export function watchTemplateInputs({ context, lifetime, lookAgain }: ActionScope): (list: RowList) => void {
  let menus: MenuDefinition[] = [];
  let seen: unknown[] = [];
  let hasJustChanged = false;
  let render: AfterRenderRef | undefined;

  const compare = (): void => {
    const before = seen;
    seen = menus.flatMap(inputsOf);
    // A binding that makes a new object at every check would otherwise ask for check after check.
    const counts = (value: unknown): boolean => !hasJustChanged || Object(value) !== value;
    hasJustChanged =
      seen.length !== before.length ||
      seen.some((value, index) => !Object.is(value, before[index]) && counts(value));
    if (hasJustChanged) lookAgain();
  };

  const listenTo = (next: MenuDefinition[]): void => {
    for (const menu of menus) menu.checked?.delete(compare);
    menus = next;
    for (const menu of menus) {
      menu.checked ??= new Set();
      menu.checked.add(compare);
    }
    seen = menus.flatMap(inputsOf);
  };

  return (list) => {
    listenTo(list.sources.flatMap(menusIn));
    if (!menus.length || render) return;
    // An item may be in a view that is checked apart from its menu's.
    render = untracked(() => afterEveryRender(compare, { injector: context.injector }));
    lifetime.add(() => listenTo([]));
  };
}

function inputsOf(menu: MenuDefinition): unknown[] {
  const values: unknown[] = [menu.disabled?.()];
  for (const item of menu.entries()) {
    values.push(item);
    // Not `Object.values`, which would miss what is behind an override.
    for (const name in item as object) values.push(Reflect.get(item as object, name));
  }
  return values;
}

function menusIn({ definition, rows }: Branch<Row>): MenuDefinition[] {
  return [
    ...(definition?.element ? [definition] : []),
    ...rows.flatMap(({ section }) => (section ? menusIn(section) : [])),
  ];
}
