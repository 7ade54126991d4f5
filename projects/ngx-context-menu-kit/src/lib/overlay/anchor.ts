import { pointerPosition } from '../dom/input';
import { rectOf } from '../dom/measure';
import { focusedElement } from '../dom/tree';
import { ANCHOR } from '../model/check-options';
import { demand, isElement, isFunction } from '../model/checks';
import { attempt, FAILED } from '../model/follower';
import type { ContextMenuAnchor, ContextMenuOptions } from '../model/options';
import type { Scope } from '../model/scope';
import type { Box } from './placement';

/** Gives a function that measures the anchor of the root level. A pointer's position moves with its trigger. */
export function anchorFor(
  option: ContextMenuOptions['anchor'],
  scope: Scope,
  target: Element | undefined,
  document: Document,
): () => Box {
  const { event, trigger } = scope.context;
  const pointer = pointerPosition(event);
  const focused = focusedElement(document);
  const element = [trigger, focused].find(
    (candidate) => candidate?.isConnected && candidate !== document.body,
  );
  const start = target && rectOf(target);
  let box: Box = { x: innerWidth / 2, y: innerHeight / 2, width: 0, height: 0 };

  const resolve = (): ContextMenuAnchor | undefined => {
    const given = option;
    if (!isFunction(given)) return given as ContextMenuAnchor | undefined;
    const anchor = attempt(scope, () => {
      const result = given(scope.subject, scope.context);
      demand('The result of the option "anchor"', ANCHOR, result);
      return result;
    });
    return anchor === FAILED ? (option = undefined) : (anchor as ContextMenuAnchor);
  };

  return () => {
    const anchor = resolve() ?? 'pointer';
    if (anchor === 'pointer' && pointer) {
      const now = target?.isConnected ? rectOf(target) : start;
      const [dx, dy] = start && now ? [now.left - start.left, now.top - start.top] : [0, 0];
      return { x: pointer.x + dx, y: pointer.y + dy, width: 0, height: 0 };
    }
    const at = typeof anchor === 'string' ? element : anchor;
    if (isElement(at)) box = at.isConnected ? boxOf(at) : box;
    else if (at) box = { x: at.x, y: at.y, width: 0, height: 0 };
    return box;
  };
}

export function boxOf(element: Element): Box {
  const { left, top, width, height } = rectOf(element);
  return { x: left, y: top, width, height };
}
