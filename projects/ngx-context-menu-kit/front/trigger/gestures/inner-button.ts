import { REPORT_ERROR } from '../../core/report-error';
import { menuError } from '../../model/errors';
import type { Dispatch, Gesture } from '../gesture';
import { type Match, reachedFrom } from '../trigger';
import { menuButton } from './menu-button';

/** A menu button that stands for the trigger around it, whatever that trigger's own gestures are. */
export function innerButton(buttons: WeakSet<EventTarget>): Gesture {
  return {
    ...menuButton,
    select(dispatch: Dispatch, event: Event): Match[] {
      const path = event.composedPath();
      const button = path.find((node) => buttons.has(node)) as Element | undefined;
      if (!button || button.matches('[aria-disabled=true], :disabled')) return [];

      const around = path.slice(path.indexOf(button));
      const [nearest, ...outer] = dispatch.allMatches(event).filter(({ node }) => around.includes(node));
      if (!nearest) {
        if (typeof ngDevMode === 'undefined' || ngDevMode) reportStray(dispatch);
        return [];
      }

      const onButton = (match: Match): Match => ({
        ...match,
        node: button,
        element: button,
        standsFor: match.element,
      });
      const own = onButton(nearest);
      // The click that closes the menu must not go on to open an outer one.
      if (dispatch.isOpen(own)) return [own];
      return [own, ...reachedFrom(nearest, outer).map(onButton)];
    },
  };
}

function reportStray({ injector }: Dispatch): void {
  const error = menuError(
    'A contextMenuButton is outside any trigger. Put it in or on an element that has [contextMenu], ' +
      'or that the "selector" of a trigger matches.',
  );
  injector.get(REPORT_ERROR)(error);
}
