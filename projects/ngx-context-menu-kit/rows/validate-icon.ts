import { reflectComponentType, type Type } from '@angular/core';
import { isFunction, isRecord, menuError, refuse } from 'ngx-context-menu-kit/private/front';

/** Throws for a component that is given as the icon itself, where it would be called as a function of the subject. */
export function refuseBareComponent(icon: unknown): void {
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && isComponent(icon))
    throw menuError('An icon cannot be a component alone. Write it as { component, inputs }.');
}

/** Throws for a wrong icon, among those that are no string or template. */
export function validateIcon(icon: unknown): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    refuseBareComponent(icon);
    if (!isRecord(icon) || !['url', 'class', 'ligature', 'component'].some((key) => key in icon))
      refuse(
        'An icon',
        'a string, { url }, { class, ligature }, { component, inputs } or a TemplateRef',
        icon,
      );
    if ('component' in icon && !isComponent(icon['component']))
      refuse('An icon\'s "component"', 'a class with @Component', icon['component']);
  }
}

function isComponent(value: unknown): boolean {
  return isFunction(value) && !!reflectComponentType(value as unknown as Type<unknown>);
}
