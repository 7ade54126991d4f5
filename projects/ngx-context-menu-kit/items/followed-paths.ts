import type { ContextMenuItem } from 'ngx-context-menu-kit/private/front';
import type { Inquiry } from './answers/inquiry';
import { ItemAnswers } from './answers/item-answers';
import type { ItemPath } from './item-path';
import { askOnce } from './read-item';

// An item that no menu shows has no row to keep its answers. These give its path a memory for one attempt to run it,
// so that the gate and the runner call each function once between them.

type Memory = Pick<ItemPath, 'answer' | 'currentAnswer'>;

/** Gives the function that has a path wait for promises and observables until the inquiry is over. */
export function followingPaths(inquiry: Inquiry): (path: ItemPath) => ItemPath {
  return withMemory((path) => {
    const answers = new ItemAnswers(path);
    inquiry.lifetime.add(() => answers.stop());
    return {
      answer: (field) => answers.read(field),
      currentAnswer: (field) => answers.readCurrent(field, inquiry),
    };
  });
}

/** Gives the function that has a path keep what it was told. A promise or an observable stays pending. */
export function rememberingPaths(): (path: ItemPath) => ItemPath {
  return withMemory((path) => {
    const told = new Map<keyof ContextMenuItem, { given: unknown; value: unknown }>();
    const answer = (field: keyof ContextMenuItem): unknown => {
      const given = path.item[field];
      const known = told.get(field);
      if (known && known.given === given) return known.value;
      const value = askOnce(path, field);
      told.set(field, { given, value });
      return value;
    };
    return { answer };
  });
}

function withMemory(memoryOf: (path: ItemPath) => Memory): (path: ItemPath) => ItemPath {
  const memories = new Map<ContextMenuItem, Memory>();
  const equip = (path: ItemPath): ItemPath => {
    // A row has its own.
    if (path.answer) return path;
    const own = {
      ...path,
      parent: path.parent && equip(path.parent),
      first: path.first && equip(path.first),
    };
    const memory = memories.get(path.item) ?? memoryOf(own);
    memories.set(path.item, memory);
    return { ...own, ...memory };
  };
  return equip;
}
