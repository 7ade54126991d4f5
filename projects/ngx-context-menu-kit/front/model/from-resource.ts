import { computed } from '@angular/core';
import type { ContextMenuContext, ResourceLike, Untyped } from './item';
import type { ContextMenuSource } from './source';

/**
 * Makes a source of a resource, such as an `httpResource()`. The menu shows that it is loading or has failed, and
 * `toSource` is called only when there is a value.
 */
export function fromResource<V, T = Untyped>(
  resource: ResourceLike<V>,
  toSource: (
    value: Exclude<V, undefined>,
    subject: T,
    context: ContextMenuContext<T>,
  ) => ContextMenuSource<T>,
): ContextMenuSource<T> {
  const value = computed(() => {
    const loaded = resource.value() as Exclude<V, undefined>;
    return (subject: T, context: ContextMenuContext<T>) => toSource(loaded, subject, context);
  });
  return { status: resource.status, hasValue: () => resource.hasValue(), value };
}
