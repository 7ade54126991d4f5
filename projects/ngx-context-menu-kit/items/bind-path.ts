import type { ChangeDetection } from './change-detection';
import { type ItemPath, stepsOf, type TemplateItem } from './item-path';

/**
 * Has each `<context-menu>` on these paths take their subject as its `item`, until `lifetime` ends, and brings the
 * bindings of their template items up to date. False if a template that throws has kept one behind.
 */
export function bindPaths(
  paths: readonly ItemPath[],
  changes: ChangeDetection,
  lifetime: { add(release: (() => void) | undefined): void },
): boolean {
  const steps = paths.flatMap(stepsOf).filter(({ menu }) => menu?.use);
  for (const { item, menu, context } of steps) {
    lifetime.add(menu?.use?.({ item: context.subject, event: context.event }));
    menu?.markForCheck?.();
    (item as TemplateItem).markInputsStale?.();
  }
  if (steps.length) changes.flush();
  return steps.every(({ item }) => (item as TemplateItem).updateInputs?.() !== false);
}
