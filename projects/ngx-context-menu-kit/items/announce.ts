import type {
  ContextMenuEventWithSubjects,
  MenuEvents,
  MenuOwner,
  Settings,
} from 'ngx-context-menu-kit/front';

export type EventDetails = Omit<ContextMenuEventWithSubjects, 'defaultPrevented' | 'preventDefault'>;

/** Makes `details` an event, and sends it to the trigger's outputs, every `onEvent`, and the service's `events`. */
export function announce(
  details: EventDetails,
  owner: MenuOwner | undefined,
  { listeners }: Settings,
  events: MenuEvents,
  report: (error: unknown) => void,
): ContextMenuEventWithSubjects {
  const event = Object.assign(details, {
    defaultPrevented: false,
    preventDefault: (): void => void (event.defaultPrevented = true),
  });
  owner?.emit?.(event);
  for (const listener of listeners) {
    try {
      listener(event);
    } catch (error) {
      report(error);
    }
  }
  events.all.next(event);
  return event;
}
