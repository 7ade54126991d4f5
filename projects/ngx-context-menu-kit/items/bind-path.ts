import type { ChangeDetection } from './app/change-detection';
import { type ItemPath, stepsOf, type TemplateItem } from './item-path';

/** Whether any item on this path is declared in a `<context-menu>`. */
export function isInTemplate(path: ItemPath): boolean {
  return stepsOf(path).some(({ menu }) => menu?.use);
}

/**
 * Has each `<context-menu>` on a path take the subject as its `item`, until `lifetime` ends, and checks the app to bring
 * its items' bindings up to date. False if a template that throws has kept one behind.
 */
export function bindPath(
  path: ItemPath,
  changes: ChangeDetection,
  lifetime: { add(release: (() => void) | undefined): void },
): boolean {
  const steps = stepsOf(path)
    .map((step) => step.first ?? step)
    .filter(({ menu }) => menu?.use);
  for (const { item, menu, context } of steps) {
    lifetime.add(menu?.use?.({ item: context.subject, event: context.event }));
    menu?.markForCheck?.();
    (item as TemplateItem).ɵmarkInputsStale?.();
  }
  if (steps.length) changes.checkNow();
  const isCurrent = ({ item }: ItemPath): boolean => (item as TemplateItem).ɵupdateInputs?.() !== false;
  return changes.inside(() => steps.every(isCurrent), false);
}
