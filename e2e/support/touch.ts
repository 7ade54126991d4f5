import type { Page } from '@playwright/test';

/** Chromium's own touch input, with a finger that can stay down. */
export async function touchscreen(page: Page) {
  const session = await page.context().newCDPSession(page);
  const send = (type: 'touchStart' | 'touchMove' | 'touchEnd', points: [number, number][]) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: points.map(([x, y], id) => ({ x, y, id })),
    });
  return {
    down: (...points: [number, number][]) => send('touchStart', points),
    move: (x: number, y: number) => send('touchMove', [[x, y]]),
    up: () => send('touchEnd', []),
  };
}

/**
 * Replays what a phone's browser sends, which Chromium's touch input does not. Like a browser,
 * it sends the mouse events of a lift only if `touchend` was not cancelled, unless told to send them anyway.
 */
export function replay(
  page: Page,
  step: 'down' | 'contextmenu' | 'lift' | 'stubborn lift',
  x: number,
  y: number,
) {
  return page.evaluate(
    ([step, clientX, clientY]) => {
      const init = {
        bubbles: true,
        cancelable: true,
        composed: true,
        clientX,
        clientY,
        pointerType: 'touch',
        isPrimary: true,
      };
      const under = document.elementFromPoint(clientX, clientY)!;
      if (step === 'down') kit.held.touched = under;
      const touched: Element = kit.held.touched;
      const pointer = (type: string) => touched.dispatchEvent(new PointerEvent(type, init));
      const touch = (type: string) =>
        touched.dispatchEvent(
          new TouchEvent(type, {
            ...init,
            changedTouches: [new Touch({ identifier: 0, target: touched, clientX, clientY })],
          }),
        );

      if (step === 'contextmenu') return pointer('contextmenu');
      if (step === 'down') return pointer('pointerdown') && touch('touchstart');
      pointer('pointerup');
      if (!touch('touchend') && step === 'lift') return false;
      return ['mousedown', 'mouseup', 'click'].map((type) =>
        under.dispatchEvent(new MouseEvent(type, { ...init, detail: 1 })),
      )[2];
    },
    [step, x, y] as const,
  );
}
